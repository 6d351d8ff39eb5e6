<script lang="ts">
  import Button from '../components/Button.svelte';
  import Spinner from '../components/Spinner.svelte';
  import { app } from '../state/app.svelte';
  import { attempt } from '../state/bridge.svelte';

  const busy = $derived(app.state?.busy);
</script>

<div role="status">
  {#if busy}
    <div class="busy">
      <Spinner />
      <span class="truncate">{busy.label}</span>
      {#if busy.cancellable}<Button size="small" onclick={() => attempt('busy:cancel')}>Cancel</Button>{/if}
    </div>
  {/if}
</div>

<style>
  .busy {
    position: fixed;
    z-index: 20;
    top: var(--space-3);
    left: 50%;
    display: flex;
    max-width: min(520px, 90vw);
    min-height: 44px;
    align-items: center;
    padding: 0 var(--space-4);
    border-radius: var(--radius-lg);
    animation: appear 0.3s step-end;
    background: var(--surface);
    box-shadow: var(--shadow-raised);
    font-weight: 500;
    gap: var(--space-3);
    translate: -50%;
  }
  @keyframes appear {
    from {
      visibility: hidden;
    }
  }
</style>
