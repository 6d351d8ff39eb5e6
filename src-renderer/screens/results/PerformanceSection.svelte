<script lang="ts">
  import type { AnalysisResult } from '../../../src-core/analysis/result';
  import { classTables } from '../../../src-core/figures/class-tables';
  import { countOf } from '../../../src-core/figures/format';
  import type { RunFigures } from '../../../src-core/figures/run';
  import Callout from '../../components/Callout.svelte';
  import FigureView from '../../components/FigureView.svelte';
  import HelpButton from '../../components/HelpButton.svelte';
  import Section from '../../components/Section.svelte';
  import TableCard from '../../components/TableCard.svelte';
  import { provisional } from '../runs/provisional';
  import MetricsCard from './MetricsCard.svelte';

  let { result, figures }: { result: AnalysisResult; figures: RunFigures } = $props();

  const isProvisional = provisional();
  const { outcome, validation, test } = $derived(result);
  const description = $derived(
    validation &&
      `The whole analysis was repeated ${validation.folds * validation.repeats} times without some rows, and had to predict those (cross-validation).`,
  );
</script>

<Section title="How well it predicts new rows" {description}>
  {#snippet actions()}<HelpButton topic="validation" about="validation" />{/snippet}
  {#if validation}
    <div class="columns">
      <MetricsCard
        {outcome}
        performance={validation}
        baseline={validation.covariatesOnly}
        tall={figures.predicted !== undefined}
      />
      {#if figures.predicted}<FigureView figure={figures.predicted} help="predicted" />{/if}
    </div>
    {#if figures.roc || figures.calibration}
      <div class="columns">
        {#if figures.roc}<FigureView figure={figures.roc} help="roc" />{/if}
        {#if figures.calibration}<FigureView figure={figures.calibration} help="calibration" />{/if}
        {#if figures.courseByRisk}<FigureView figure={figures.courseByRisk} help="course" />{/if}
      </div>
    {/if}
    {#each classTables(outcome, validation, 'validation') as table (table.id)}<TableCard {table} />{/each}
  {:else if isProvisional()}
    <Callout>This is being tested, and appears here when it is done.</Callout>
  {:else}
    <Callout>
      This run was not validated. To find out, run it again to the end, with “Validate” turned on under
      Advanced in the Question step.
    </Callout>
  {/if}
</Section>

{#if test}
  <Section
    title="In a separate table"
    description="The final model, scored on {countOf(test.rows, 'row')} that took no part in the analysis."
  >
    <MetricsCard {outcome} performance={test} />
    <div class="columns">
      {#if figures.testRoc}<FigureView figure={figures.testRoc} help="roc" />{/if}
      {#if figures.testCalibration}<FigureView figure={figures.testCalibration} help="calibration" />{/if}
    </div>
    {#each classTables(outcome, test, 'test') as table (table.id)}<TableCard {table} />{/each}
  </Section>
{/if}
