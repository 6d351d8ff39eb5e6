<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title?: string;
    /** A sentence under the title. */
    description?: string;
    /** The title's heading level: 3 inside a Section. */
    level?: 2 | 3;
    actions?: Snippet;
    children: Snippet;
  }

  let { title, description, level = 2, actions, children }: Props = $props();
</script>

<div class="card stack">
  {#if title}
    <div class="head">
      <div class="words">
        <svelte:element this={`h${level}`}>{title}</svelte:element>
        {#if description}<p class="muted small prose">{description}</p>{/if}
      </div>
      {#if actions}<div class="row">{@render actions()}</div>{/if}
    </div>
  {/if}
  {@render children()}
</div>

<style>
  .card {
    padding: 18px 20px;
    border: 1px solid var(--line);
    border-radius: var(--radius-lg);
    background: var(--surface);
    box-shadow: var(--shadow);
  }
  .head {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: var(--space-2) var(--space-4);
  }
  .row {
    /* Icon buttons are taller than the title, and must not push it down. */
    margin-block: -3px;
  }
  .words {
    display: grid;
    min-width: 0;
    flex: 1 1 220px;
    gap: 2px;
  }
</style>
