<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from './Icon.svelte';
  import type { IconName } from './icons';

  interface Props {
    icon: IconName;
    title: string;
    tone?: 'accent' | 'error';
    actions?: Snippet;
    children: Snippet;
  }

  let { icon, title, tone = 'accent', actions, children }: Props = $props();
</script>

<div class="empty" role={tone === 'error' ? 'alert' : undefined}>
  <span class={['icon', tone]}><Icon name={icon} size={28} /></span>
  <h2>{title}</h2>
  <div class="muted words">{@render children()}</div>
  {#if actions}<div class="row">{@render actions()}</div>{/if}
</div>

<style>
  .empty {
    display: flex;
    width: 100%;
    max-width: 580px;
    flex-direction: column;
    align-items: center;
    padding: min(12vh, 96px) var(--space-4) var(--space-5);
    margin: 0 auto;
    gap: var(--space-2);
    text-align: center;
  }
  .icon {
    display: grid;
    width: 56px;
    height: 56px;
    margin-bottom: var(--space-2);
    border-radius: 50%;
    background: var(--accent-soft);
    color: var(--accent);
    place-items: center;
  }
  .error {
    background: var(--danger-soft);
    color: var(--danger);
  }
  .words {
    overflow-wrap: anywhere;
  }
  .row {
    justify-content: center;
    margin-top: var(--space-3);
  }
</style>
