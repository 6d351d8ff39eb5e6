<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    tone?: 'neutral' | 'accent' | 'warning';
    children: Snippet;
  }

  let { tone = 'neutral', children }: Props = $props();
</script>

<span class={tone}>{@render children()}</span>

<style>
  span {
    display: inline-flex;
    flex: none;
    align-items: center;
    padding: 1px var(--space-2);
    border-radius: 10px;
    background: var(--sunken);
    color: var(--muted);
    font-size: var(--text-xs);
    font-weight: 500;
    gap: var(--space-1);
    white-space: nowrap;
  }
  .accent {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .warning {
    background: var(--warning-soft);
    color: var(--warning);
  }
</style>
