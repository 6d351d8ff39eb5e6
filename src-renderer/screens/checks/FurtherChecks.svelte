<!-- What only some runs have: thresholds for a risk, and each site left out. -->
<script lang="ts">
  import type { AnalysisResult } from '../../../src-core/analysis/result';
  import { decisionSamples } from '../../../src-core/figures/decisions';
  import { viewOf } from '../../../src-core/figures/outcomes/views';
  import type { RunFigures } from '../../../src-core/figures/run';
  import { sitesFinding, sitesTable } from '../../../src-core/figures/sites';
  import FigureView from '../../components/FigureView.svelte';
  import HelpButton from '../../components/HelpButton.svelte';
  import Section from '../../components/Section.svelte';
  import TableCard from '../../components/TableCard.svelte';
  import DecisionSection from './DecisionSection.svelte';

  let { result, figures }: { result: AnalysisResult; figures: RunFigures } = $props();

  const { outcome, sites } = $derived(result);
</script>

{#each decisionSamples(result) as { sample, decisions } (sample)}
  <DecisionSection
    title="If you acted on the risk{sample === 'test' ? ', in the separate table' : ''}"
    {decisions}
    curve={sample === 'test' ? figures.testDecisionCurve : figures.decisionCurve}
    events={viewOf(outcome).checks(outcome).events}
  />
{/each}

{#if sites}
  <Section title="Does it hold at another site?" description={sitesFinding(result, sites)}>
    {#snippet actions()}<HelpButton topic="sites" about="leaving out each site" />{/snippet}
    <TableCard table={sitesTable(result, sites)} />
    {#if figures.sites}<FigureView figure={figures.sites} help="sites" />{/if}
  </Section>
{/if}
