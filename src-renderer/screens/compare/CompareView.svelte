<!-- A run beside other methods: the offer to compare, its progress, or its result. -->
<script lang="ts">
  import type { OutcomeDescription } from '../../../src-core/outcomes/outcome';
  import { methodsInProse } from '../../../src-core/report/comparison-findings';
  import type { Comparison } from '../../../src-core/study/compare';
  import { methodsFor } from '../../../src-core/study/compare/offered';
  import Button from '../../components/Button.svelte';
  import Card from '../../components/Card.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import RunningJob from '../../components/RunningJob.svelte';
  import { app } from '../../state/app.svelte';
  import { attempt } from '../../state/bridge.svelte';
  import ComparisonResult from './ComparisonResult.svelte';

  interface Props {
    runId: string;
    outcome: OutcomeDescription;
    comparison?: Comparison;
    /** The project has changed since this run. */
    stale?: boolean;
  }

  let { runId, outcome, comparison, stale = false }: Props = $props();
</script>

{#if comparison}
  <ComparisonResult {comparison} />
{:else if app.job?.kind === 'compare' && app.job.runId === runId}
  <Card title="Comparing with other methods" description="You can look at other results while this runs.">
    <RunningJob />
  </Card>
{:else}
  <EmptyState icon="compare" title="Would another method do better?">
    <p>
      Run {methodsInProse(methodsFor(outcome))} on the same rows, to see how well each predicts and which variables
      they agree on. It takes seconds for a small table, minutes for a large one, and longer with thousands of candidates.
    </p>
    {#if stale}<p>It uses the data and settings as they were for this run.</p>{/if}
    {#if app.job}<p>It can start when the work in progress has finished.</p>{/if}
    {#snippet actions()}
      <Button
        variant="primary"
        icon="run"
        disabled={app.job !== undefined}
        onclick={() => attempt('job:compare', { runId })}
      >
        Compare with other methods
      </Button>
    {/snippet}
  </EmptyState>
{/if}
