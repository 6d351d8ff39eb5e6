<script lang="ts">
  import { countOf, formatCount } from '../../src-core/figures/format';
  import type { ProjectState } from '../../src-main/app/contract';
  import { columns } from '../state/columns.svelte';
  import { view, type Step } from '../state/view.svelte';

  let { project, folded }: { project: ProjectState; folded: boolean } = $props();

  const table = $derived(project.data.table);
  const steps: { step: Step; label: string; note: string }[] = $derived([
    {
      step: 'data',
      label: 'Data',
      note: table ? `${formatCount(table.rows)} × ${formatCount(table.columns)}` : 'Needs an answer',
    },
    { step: 'question', label: 'Question', note: columns.titleOf(project.settings.outcome ?? '') },
    {
      step: 'results',
      label: 'Results',
      note: project.runs.length > 0 ? countOf(project.runs.length, 'run') : '',
    },
    { step: 'report', label: 'Report', note: '' },
  ]);
</script>

<ol class:folded>
  {#each steps as { step, label, note }, index (step)}
    <li>
      <button
        type="button"
        aria-current={view.screen === step ? 'step' : undefined}
        title={folded ? label : undefined}
        onclick={() => view.show(step)}
      >
        <span class="number" aria-hidden="true">{index + 1}</span>
        <span class:visually-hidden={folded}>{label}</span>
        {#if !folded}<span class="note truncate" aria-hidden="true">{note}</span>{/if}
      </button>
    </li>
  {/each}
</ol>

<style>
  ol {
    display: grid;
    padding: 0;
    gap: 2px;
    grid-template-columns: minmax(0, 1fr);
    list-style: none;
  }
  button {
    display: flex;
    width: 100%;
    height: 38px;
    align-items: center;
    padding: 0 9px;
    border: 0;
    border-radius: var(--radius);
    background: none;
    font-weight: 500;
    gap: 10px;
    outline-offset: -2px;
    white-space: nowrap;
  }
  .folded button {
    justify-content: center;
    padding: 0;
  }
  button:hover {
    background: var(--sunken);
  }
  .number {
    display: grid;
    width: 22px;
    height: 22px;
    flex: none;
    border: 1px solid var(--line-button);
    border-radius: 50%;
    color: var(--muted);
    font-size: var(--text-xs);
    line-height: 1;
    place-items: center;
  }
  .note {
    flex: 1;
    color: var(--muted);
    font-size: var(--text-xs);
    font-weight: 400;
    text-align: right;
  }
  button[aria-current] {
    background: var(--accent-soft);
    color: var(--accent);
  }
  [aria-current] .number {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
