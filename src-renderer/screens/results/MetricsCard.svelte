<script lang="ts">
  import { formatMetric, metricLines, type MetricName } from '../../../src-core/figures/metrics';
  import type { Performance } from '../../../src-core/validation/performance';
  import Card from '../../components/Card.svelte';
  import Stat from '../../components/Stat.svelte';

  /** `baseline` is the performance of the adjustment variables alone. */
  let { performance, baseline }: { performance: Performance; baseline?: Performance } = $props();

  const PLAIN_NAMES: Record<MetricName, string> = {
    r2: 'Variation predicted',
    rmse: 'Typical error',
    nrmse: 'Relative error',
    auc: 'Discrimination',
    brier: 'Error of the probabilities',
    errorRate: 'Rows misclassified',
  };
</script>

<Card>
  <div class="metrics columns" style:--column="210px">
    {#each metricLines(performance) as { name, label, meaning, text, interval } (name)}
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
  .metrics {
    flex: 1;
  }
</style>
