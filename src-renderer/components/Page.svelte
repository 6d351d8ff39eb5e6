<!-- The frame of a screen: a bar with its title and actions, above content that scrolls. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    subtitle?: string;
    /** The content takes the whole area and does its own scrolling. */
    fill?: boolean;
    /** When this changes the content is another thing, and is shown from its top. */
    subject?: string;
    actions?: Snippet;
    children: Snippet;
  }

  let { title, subtitle, fill = false, subject, actions, children }: Props = $props();

  const shown = $derived(subject);
</script>

<div class="page">
  <div class="bar" class:centred={!fill}>
    <div class="words">
      <h1 class="truncate" tabindex="-1">{title}</h1>
      {#if subtitle}<p class="muted small truncate" title={subtitle}>{subtitle}</p>{/if}
    </div>
    {#if actions}<div class="row">{@render actions()}</div>{/if}
  </div>
  {#if fill}
    <div class="fill">{@render children()}</div>
  {:else}
    {#key shown}<div class="scroll" data-scrolls><div class="content">{@render children()}</div></div>{/key}
  {/if}
</div>

<style>
  .page {
    --widest: 1400px;
    display: flex;
    height: 100%;
    flex-direction: column;
  }
  .bar {
    display: flex;
    min-height: 68px;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    padding: var(--space-2) var(--space-5);
    border-bottom: 1px solid var(--line);
    background: var(--surface);
    gap: var(--space-1) var(--space-4);
  }
  .centred {
    padding-inline: max(var(--space-5), (100% - var(--widest)) / 2 + 18px);
  }
  .words {
    min-width: 0;
    flex: 1 1 120px;
  }
  .fill,
  .scroll {
    position: relative;
    min-height: 0;
    flex: 1;
    container: page / inline-size;
  }
  .scroll {
    overflow-y: auto;
    scrollbar-gutter: stable;
  }
  .content {
    display: flex;
    max-width: var(--widest);
    flex-direction: column;
    padding: var(--space-5) var(--space-3) var(--space-7) var(--space-5);
    margin: 0 auto;
    gap: var(--space-6);
  }
  @media (max-height: 480px) {
    .bar {
      min-height: 44px;
      padding: var(--space-1) var(--space-3);
    }
    .bar h1 {
      font-size: var(--text-lg);
    }
    .bar p {
      display: none;
    }
    .content {
      padding: var(--space-3) 0 var(--space-5) var(--space-3);
    }
  }
</style>
