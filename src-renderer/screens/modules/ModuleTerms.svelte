<!-- The terms of one module at a time. -->
<script lang="ts">
  import { type ModulesResult, TERM_LEVEL } from '../../../src-core/modules/result';
  import { countOf } from '../../../src-core/figures/format';
  import { termsFigure } from '../../../src-core/modules/figures/figures';
  import { moduleName, type ModulePart, termsTable } from '../../../src-core/modules/figures/tables';
  import { geneSetsSentence, moduleFinding, termsFinding } from '../../../src-core/modules/report/findings';
  import Card from '../../components/Card.svelte';
  import CellTable from '../../components/CellTable.svelte';
  import Disclosure from '../../components/Disclosure.svelte';
  import FigureView from '../../components/FigureView.svelte';
  import Section from '../../components/Section.svelte';
  import Tabs from '../../components/Tabs.svelte';

  let { result }: { result: ModulesResult } = $props();

  let place = $state(0);
  let part = $state<ModulePart>('all');

  const module = $derived(result.modules[place]);
  const figure = $derived(termsFigure(module, place, part));
  const tabs = $derived([
    { id: 'all', label: 'All genes', count: module.genes.length },
    {
      id: 'nonlinear',
      label: 'Nonlinear part',
      count: module.genes.filter(({ nonlinear }) => nonlinear).length,
    },
  ] as const);
  const { unrecognised } = $derived(result.geneSets);
</script>

<Section title="What the genes do" description={moduleFinding(module)}>
  {#snippet actions()}
    <select aria-label="Module whose terms are shown" bind:value={place}>
      {#each result.modules.keys() as each (each)}<option value={each}>{moduleName(each)}</option>{/each}
    </select>
  {/snippet}

  <Tabs label="Part of the module" {tabs} bind:selected={part}>
    <p class="prose">{termsFinding(module, part)}</p>
    {#if figure}
      <FigureView {figure} help="module-terms" />
      <Card title="Terms with p below {TERM_LEVEL}" level={3}>
        <CellTable
          table={termsTable(module, place, part)}
          search="Search terms and their genes"
          pageSize={10}
        />
      </Card>
    {/if}
  </Tabs>

  <p class="muted small prose">{geneSetsSentence(result)}</p>
  {#if unrecognised.length > 0}
    <Disclosure title="Not recognised or in no set" note={countOf(unrecognised.length, 'gene')}>
      <p class="muted small names">{unrecognised.join(', ')}</p>
    </Disclosure>
  {/if}
</Section>

<style>
  .names {
    overflow-wrap: anywhere;
  }
</style>
