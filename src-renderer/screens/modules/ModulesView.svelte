<script lang="ts">
  import type { ModulesResult } from '../../../src-core/modules/result';
  import { moduleSizesFigure } from '../../../src-core/modules/figures/figures';
  import { modulesTable } from '../../../src-core/modules/figures/tables';
  import {
    modulesCautions,
    modulesFindings,
    modulesHeadline,
  } from '../../../src-core/modules/report/findings';
  import Callout from '../../components/Callout.svelte';
  import Card from '../../components/Card.svelte';
  import CellTable from '../../components/CellTable.svelte';
  import Disclosure from '../../components/Disclosure.svelte';
  import FigureView from '../../components/FigureView.svelte';
  import Section from '../../components/Section.svelte';
  import ModuleGenes from './ModuleGenes.svelte';
  import ModuleTerms from './ModuleTerms.svelte';

  let { result }: { result: ModulesResult } = $props();

  const sizes = $derived(moduleSizesFigure(result));
  const general = $derived(modulesCautions({ ...result, cautions: [] }));
</script>

<div class="stack" style:--gap="var(--space-6)">
  <div class="stack">
    <Card>
      <h2 class="headline">{modulesHeadline(result)}</h2>
      {#each modulesFindings(result) as finding (finding)}<p class="prose">{finding}</p>{/each}
      {#if general.length > 0}
        <Disclosure title="What modules can and cannot show">
          {#each general as caution (caution)}<p class="muted prose">{caution}</p>{/each}
        </Disclosure>
      {/if}
    </Card>
    {#each result.cautions as { code, message } (code)}<Callout tone="warning">{message}</Callout>{/each}
  </div>

  {#key result}
    {#if sizes}
      <Section
        title="Against chance"
        description="Among thousands of genes, noise alone yields modules. This is what the same search finds when the outcome is shuffled."
      >
        <FigureView figure={sizes} help="module-sizes" />
        <Card><CellTable table={modulesTable(result)} /></Card>
      </Section>
      <ModuleTerms {result} />
    {/if}
    {#if sizes || result.remainder.length + result.passedOver.length > 0}<ModuleGenes {result} />{/if}
  {/key}
</div>

<style>
  .headline {
    font-size: var(--text-xl);
    overflow-wrap: anywhere;
  }
</style>
