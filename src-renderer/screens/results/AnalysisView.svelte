<script lang="ts">
  import type { AnalysisResult } from '../../../src-core/analysis/result';
  import { withLabels } from '../../../src-core/steps/labels';
  import type { Comparison } from '../../../src-core/study/compare';
  import type { Notice } from '../../../src-core/table/table';
  import type { RunSummary } from '../../../src-main/app/contract';
  import Tabs from '../../components/Tabs.svelte';
  import { view } from '../../state/view.svelte';
  import CompareView from '../compare/CompareView.svelte';
  import Findings from './Findings.svelte';
  import PredictView from './PredictView.svelte';

  interface Props {
    run: RunSummary;
    result: AnalysisResult;
    notices: readonly Notice[];
    comparison?: Comparison;
  }

  let { run, result, notices, comparison }: Props = $props();

  const stale = $derived(run.stale.data || run.stale.settings);
</script>

<div class="views stack">
  <Tabs
    label="Views of this run"
    bind:selected={view.resultsTab}
    tabs={[
      { id: 'findings', label: 'Findings' },
      { id: 'methods', label: 'Other methods' },
      { id: 'predict', label: 'Predict new rows' },
    ]}
  >
    <div class="stack" style:--gap="var(--space-6)">
      {#if view.resultsTab === 'predict'}
        <PredictView runId={run.id} {result} />
      {:else if view.resultsTab === 'methods'}
        <CompareView
          runId={run.id}
          outcome={result.outcome}
          comparison={withLabels(comparison, result.labels)}
          {stale}
        />
      {:else}
        <Findings {result} {notices} {stale} />
      {/if}
    </div>
  </Tabs>
</div>

<style>
  .views {
    margin-top: calc(-1 * var(--space-3));
  }
</style>
