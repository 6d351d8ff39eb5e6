<script lang="ts">
  import { untrack } from 'svelte';
  import { pathFigure } from '../../../src-core/figures/path';
  import { isRunKind, RUN_KINDS } from '../../../src-core/runs/registry';
  import type { PathStep } from '../../../src-core/selection/path-result';
  import { labelsOf, withLabels } from '../../../src-core/steps/labels';
  import Card from '../../components/Card.svelte';
  import Chart from '../../components/Chart.svelte';
  import RunningJob from '../../components/RunningJob.svelte';
  import { app } from '../../state/app.svelte';
  import { columns } from '../../state/columns.svelte';

  /** Drawing competes with the analysis for the processor. */
  const REDRAW_MS = 250;
  const NO_STEPS: readonly PathStep[] = [];

  let steps = $state.raw(untrack(() => app.steps) ?? NO_STEPS);
  $effect(() => {
    const timer = setInterval(() => (steps = app.steps ?? steps), REDRAW_MS);
    return () => clearInterval(timer);
  });

  const kind = $derived(app.job?.kind);
  const labels = $derived(labelsOf(columns.list ?? []));
  const figure = $derived(pathFigure(withLabels(steps, labels)));
</script>

<div class="stack">
  <Card><RunningJob /></Card>
  {#if !isRunKind(kind) || RUN_KINDS[kind].showsSteps}
    <Card
      title="The search so far"
      description="A line starts when a variable enters the search. Not every one that enters will be selected."
    >
      <Chart {figure} />
    </Card>
  {/if}
</div>
