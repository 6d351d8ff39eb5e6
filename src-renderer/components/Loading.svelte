<script lang="ts">
  import Spinner from './Spinner.svelte';

  let { label }: { label: string } = $props();
</script>

<div class="muted" role="status"><Spinner />{label}</div>

<style>
  div {
    display: flex;
    align-items: center;
    justify-content: center;
    padding: var(--space-7) var(--space-4);
    /* What loads at once never shows this. */
    animation: appear 0.25s step-end;
    gap: var(--space-2);
  }
  @keyframes appear {
    from {
      visibility: hidden;
    }
  }
</style>
