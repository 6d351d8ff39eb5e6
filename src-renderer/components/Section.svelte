<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    description?: string;
    actions?: Snippet;
    children: Snippet;
  }

  let { title, description, actions, children }: Props = $props();
  const id = $props.id();
</script>

<section class="stack" aria-labelledby={id}>
  <div class="head">
    <div class="words">
      <h2 {id}>{title}</h2>
      {#if description}<p class="muted prose">{description}</p>{/if}
    </div>
    {#if actions}<div class="row">{@render actions()}</div>{/if}
  </div>
  {@render children()}
</section>

<style>
  section {
    gap: var(--space-3);
  }
  .head {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: var(--space-2) var(--space-4);
  }
  .words {
    display: grid;
    min-width: 0;
    flex: 1 1 260px;
    gap: 2px;
  }
</style>
