<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from './Icon.svelte';

  interface Props {
    tone?: 'info' | 'warning' | 'error';
    title?: string;
    actions?: Snippet;
    children: Snippet;
  }

  let { tone = 'info', title, actions, children }: Props = $props();
</script>

<div class={['callout', tone]} role={tone === 'error' ? 'alert' : undefined}>
  <div class="message">
    <span class="icon"><Icon name={tone} /></span>
    <div class="words">
      {#if title}<strong>{title}</strong>{/if}
      <div>{@render children()}</div>
    </div>
  </div>
  {#if actions}<div class="row">{@render actions()}</div>{/if}
</div>

<style>
  .callout {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    padding: 10px var(--space-3);
    border: 1px solid transparent;
    border-radius: var(--radius);
    background: var(--accent-soft);
    font-size: var(--text-sm);
    gap: var(--space-2) 0;
  }
  .icon {
    display: flex;
    padding-top: 2px;
    color: var(--accent);
  }
  .warning {
    border-color: var(--warning-line);
    background: var(--warning-soft);
  }
  .warning .icon {
    color: var(--warning);
  }
  .error {
    border-color: var(--danger-line);
    background: var(--danger-soft);
  }
  .error .icon {
    color: var(--danger);
  }
  .message {
    display: flex;
    min-width: 0;
    flex: 1 1 420px;
    gap: 10px;
  }
  .row {
    padding-left: 26px;
  }
  .words {
    min-width: 0;
    flex: 1;
    overflow-wrap: anywhere;
  }
</style>
