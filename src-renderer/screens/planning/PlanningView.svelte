<!-- What the simulated studies found: the answer, the curve and the table. -->
<script lang="ts">
  import { countOf, formatCount, formatPercent } from '../../../src-core/figures/format';
  import {
    planningAdvice,
    planningAssumptions,
    planningFigure,
    planningHeadline,
    planningMeasures,
    rateInterval,
  } from '../../../src-core/figures/planning';
  import type { PlanningResult } from '../../../src-core/study/planning';
  import Callout from '../../components/Callout.svelte';
  import Card from '../../components/Card.svelte';
  import CellTable from '../../components/CellTable.svelte';
  import FigureView from '../../components/FigureView.svelte';
  import Stat from '../../components/Stat.svelte';

  let { result }: { result: PlanningResult } = $props();

  const figure = $derived(planningFigure(result));
  const { planned, design } = $derived(result);
</script>

<Card title={planningHeadline(result)}>
  <p class="prose">{planningAdvice(result)}</p>
  <div class="stats">
    {#each planningMeasures(result) as { key, label } (key)}
      <Stat
        {label}
        value={formatPercent(planned[key].share)}
        note="95% interval {rateInterval(planned[key])}"
      />
    {/each}
  </div>
  {#if planned.refused > 0}
    <Callout tone="warning" title="Too few patients with the event, or without it">
      {formatCount(planned.refused)} of {countOf(design.repeats, 'study', 'studies')} of this size could not be
      analysed at all, and count as finding nothing.
    </Callout>
  {/if}
  <p class="muted small prose">
    {planningAssumptions(result)} The simulated patients have bell-shaped measurements, no gaps and no measurement
    error. Real data usually needs more patients.
  </p>
</Card>

<FigureView {figure} help="planning" level={2} />

<Card title={figure.data.title}><CellTable table={figure.data} /></Card>

<style>
  .stats {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(10rem, 1fr));
    gap: var(--space-4);
  }
</style>
