<script lang="ts">
  import { hasModel } from '../../../src-core/runs/registry';
  import { withLabels } from '../../../src-core/steps/labels';
  import type { RunContent, RunSummary } from '../../../src-main/app/contract';
  import Button from '../../components/Button.svelte';
  import Callout from '../../components/Callout.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Page from '../../components/Page.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { view } from '../../state/view.svelte';
  import RunLoader from './RunLoader.svelte';
  import SideBySide from './SideBySide.svelte';

  let { runs }: { runs: readonly RunSummary[] } = $props();

  const analyses = $derived(runs.filter(hasModel));
  const pair = $derived(view.pair.map((id, side) => analyses.find((run) => run.id === id) ?? analyses[side]));

  const dataOf = ({ provenance, result }: RunContent) =>
    JSON.stringify([provenance, result.preparation?.steps]);
</script>

<Page title="Compare two runs">
  {#snippet actions()}<Button icon="left" onclick={() => view.show('results')}>
      Back to the results
    </Button>{/snippet}

  {#if analyses.length < 2}
    <EmptyState icon="compare" title="A comparison needs two runs">
      Change the question or a setting, and run the analysis again.
    </EmptyState>
  {:else}
    <div class="stack">
      <div class="columns" style:--column="200px">
        {#each ['First run', 'Second run'] as label, side (label)}
          <SelectField
            {label}
            options={analyses.map(({ id, name }) => [id, name] as const)}
            value={pair[side].id}
            onchange={(id) => (view.pair[side] = id)}
          />
        {/each}
      </div>
      <RunLoader run={pair[0]}>
        {#snippet children(first)}
          <RunLoader run={pair[1]}>
            {#snippet children(second)}
              {#if dataOf(first) !== dataOf(second)}
                <Callout tone="warning">
                  These runs used different data, or the same file read or prepared in different ways.
                </Callout>
              {/if}
              {#if first.kind === 'analysis' && second.kind === 'analysis'}
                <SideBySide
                  pair={withLabels(
                    [first.result, second.result] as const,
                    [first, second].flatMap(({ result }) => result.labels ?? []),
                  )}
                  names={pair.map(({ name }) => name)}
                />
              {/if}
            {/snippet}
          </RunLoader>
        {/snippet}
      </RunLoader>
    </div>
  {/if}
</Page>
