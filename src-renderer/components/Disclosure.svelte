<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from './Icon.svelte';

  interface Props {
    title: string;
    /** Beside the title, in a quieter voice. */
    note?: string;
    open?: boolean;
    children: Snippet;
  }

  let { title, note, open = $bindable(false), children }: Props = $props();
</script>

<details bind:open>
  <summary>
    <Icon name={open ? 'down' : 'right'} />
    <span class="title">{title}</span>
    {#if note}<span class="muted small truncate">{note}</span>{/if}
  </summary>
  {#if open}<div class="stack">{@render children()}</div>{/if}
</details>

<style>
  summary {
    display: flex;
    min-height: 24px;
    align-items: center;
    border-radius: var(--radius);
    gap: var(--space-2);
    list-style: none;
  }
  .title {
    font-weight: 600;
  }
  .stack {
    padding-top: var(--space-3);
  }
</style>
