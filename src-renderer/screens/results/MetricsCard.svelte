<script lang="ts">
  import type { OutcomeDescription } from '../../../src-core/analysis/result';
  import { formatMetric, metricLines, type MetricName } from '../../../src-core/figures/metrics';
  import { viewOf } from '../../../src-core/figures/outcomes/views';
  import type { Performance } from '../../../src-core/validation/performance';
  import Card from '../../components/Card.svelte';
  import Stat from '../../components/Stat.svelte';

  interface Props {
    outcome: OutcomeDescription;
    performance: Performance;
    /** The performance of the adjustment variables alone. */
    baseline?: Performance;
    /** One under the other, to stand beside a figure. */
    tall?: boolean;
  }

  let { outcome, performance, baseline, tall = false }: Props = $props();

  const PLAIN_NAMES: Record<MetricName, string> = {
    r2: 'Variation predicted',
    rmse: 'Typical error',
    nrmse: 'Relative error',
    concordance: 'Pairs in the right order',
    brierSkill: 'Error removed',
    devianceExplained: 'Variation predicted',
    deviance: 'Error of the counts',
    auc: 'Discrimination',
    brier: 'Probability error',
    errorRate: 'Rows misclassified',
  };
</script>

<Card>
  <div class="columns" class:tall style:--column={tall ? '100%' : '210px'}>
    {#each metricLines(performance, viewOf(outcome).meanings?.(outcome)) as { name, label, meaning, text, interval } (name)}
      {@const alone = baseline?.[name]}
      <div>
        <Stat label={PLAIN_NAMES[name]} term={label} value={text} />
        {#if interval}<p class="small">95% interval {interval}</p>{/if}
        {#if alone !== undefined}<p class="small">
            Adjustment variables alone: {formatMetric(name, alone)}
          </p>{/if}
        <p class="muted small">{meaning}.</p>
      </div>
    {/each}
  </div>
</Card>

<style>
  .tall {
    flex: 1;
  }
  .tall > div {
    display: grid;
    align-content: center;
  }
  .tall > div + div {
    padding-top: var(--space-4);
    border-top: 1px solid var(--line);
  }
</style>
