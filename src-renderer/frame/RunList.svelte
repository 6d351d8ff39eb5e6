<script lang="ts">
  import { countOf, formatPercent } from '../../src-core/figures/format';
  import { hasModel, kindOf } from '../../src-core/runs/registry';
  import type { RunSummary } from '../../src-main/app/contract';
  import Button from '../components/Button.svelte';
  import Spinner from '../components/Spinner.svelte';
  import RunMenu from '../screens/runs/RunMenu.svelte';
  import { staleLabel } from '../screens/runs/staleness';
  import { app } from '../state/app.svelte';
  import { columns } from '../state/columns.svelte';
  import { view } from '../state/view.svelte';

  let { runs }: { runs: readonly RunSummary[] } = $props();

  const watching = $derived(view.screen === 'results' && view.watchingRun);

  function isShown({ id }: RunSummary): boolean {
    if (view.screen === 'compare-runs') return view.pair.includes(id);
    if (view.screen === 'results') return id === view.run?.id && !watching && !view.failedRun;
    return view.screen === 'report' && id === view.run?.id;
  }

  const found = (run: RunSummary) =>
    run.found === 0 ? 'None found' : countOf(run.found, kindOf(run).finding);
</script>

<section aria-label="Runs">
  <div class="head">
    <h2>Runs</h2>
    {#if runs.filter(hasModel).length > 1}
      <Button variant="link" size="small" onclick={() => view.compareRuns(view.run?.id)}>Compare two</Button>
    {/if}
  </div>
  {#if runs.length === 0 && !view.runUnderWay}
    <p class="muted">Every analysis that you run is kept here.</p>
  {/if}
  <ul>
    {#if view.runUnderWay}
      <li class:shown={watching}>
        <button type="button" class="run" onclick={() => view.followNewestRun()}>
          <span class="name">Running</span>
          <span class="note figures">{formatPercent(app.progress?.fraction ?? 0)} done</span>
        </button>
        <span class="spinner"><Spinner /></span>
      </li>
    {/if}
    {#each runs.toReversed() as run (run.id)}
      {@const stale = staleLabel(run)}
      <li class:shown={isShown(run)}>
        <button
          type="button"
          class="run"
          title={run.name}
          aria-current={isShown(run) || undefined}
          onclick={() => view.showRun(run.id)}
        >
          <span class="name truncate"><bdi>{run.name}</bdi></span>
          <span class="note truncate">{found(run)} · <bdi>{columns.titleOf(run.outcome)}</bdi></span>
          {#if app.validating === run.id}
            <span class="note figures">Validating, {formatPercent(app.progress?.fraction ?? 0)} done</span>
          {/if}
          {#if stale}<span class="note" class:stale={run.stale.data}>{stale}</span>{/if}
        </button>
        <RunMenu {run} />
      </li>
    {/each}
  </ul>
</section>

<style>
  section {
    display: flex;
    min-height: 110px;
    flex: 1;
    flex-direction: column;
  }
  .head {
    display: flex;
    min-height: 28px;
    align-items: center;
    justify-content: space-between;
    padding: 0 9px;
  }
  h2 {
    color: var(--muted);
    font-size: var(--text-xs);
  }
  p {
    padding: 0 9px;
    font-size: var(--text-xs);
  }
  ul {
    padding: 0;
    list-style: none;
    overflow-y: auto;
  }
  li {
    display: flex;
    align-items: center;
    padding-right: var(--space-1);
    border-radius: var(--radius);
    margin-bottom: 2px;
  }
  li:hover,
  .shown {
    background: var(--sunken);
  }
  .run {
    display: grid;
    min-width: 0;
    flex: 1;
    padding: 7px 2px 7px 9px;
    border: 0;
    border-radius: inherit;
    background: none;
    line-height: 1.35;
    outline-offset: -2px;
    text-align: left;
  }
  .name {
    font-size: var(--text-sm);
    font-weight: 500;
  }
  .note {
    color: var(--muted);
    font-size: var(--text-xs);
  }
  .stale {
    color: var(--warning);
  }
  .spinner {
    padding: 5px;
  }
</style>
