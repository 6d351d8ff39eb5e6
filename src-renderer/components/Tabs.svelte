<script lang="ts" generics="Id extends string">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    tabs: readonly { id: Id; label: string; count?: number }[];
    selected: Id;
    /** The selected tab's panel. */
    children: Snippet;
  }

  let { label, tabs, selected = $bindable(), children }: Props = $props();
  const id = $props.id();

  function move(event: KeyboardEvent, from: number) {
    const to = { ArrowRight: from + 1, ArrowLeft: from - 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    selected = tabs[(to + tabs.length) % tabs.length].id;
    document.getElementById(`${id}-${selected}`)?.focus();
  }
</script>

<div class="tabs" role="tablist" aria-label={label}>
  {#each tabs as tab, index (tab.id)}
    <button
      type="button"
      role="tab"
      id="{id}-{tab.id}"
      aria-selected={tab.id === selected}
      aria-controls="{id}-panel"
      tabindex={tab.id === selected ? 0 : -1}
      onclick={() => (selected = tab.id)}
      onkeydown={(event) => move(event, index)}
    >
      {tab.label}
      {#if tab.count}<span class="count figures">{tab.count}</span>{/if}
    </button>
  {/each}
</div>
<div class="stack" role="tabpanel" tabindex="-1" id="{id}-panel" aria-labelledby="{id}-{selected}">
  {@render children()}
</div>

<style>
  .tabs {
    display: flex;
    flex-wrap: wrap;
    border-bottom: 1px solid var(--line);
    gap: 0 var(--space-4);
  }
  button {
    padding: var(--space-2) 0;
    border: 0;
    border-bottom: 2px solid transparent;
    margin-bottom: -1px;
    background: none;
    color: var(--muted);
    font-weight: 500;
  }
  button:hover {
    color: var(--text);
  }
  [aria-selected='true'] {
    border-color: var(--accent);
    color: var(--text);
  }
  [role='tabpanel'] {
    outline: none;
  }
  .count {
    padding: 1px 6px;
    border-radius: 9px;
    background: var(--sunken);
    font-size: var(--text-xs);
  }
</style>
