<script lang="ts">
  import Button from '../components/Button.svelte';
  import Icon from '../components/Icon.svelte';
  import { withoutFlags } from '../components/without-flags';
  import { messages } from '../state/messages.svelte';
</script>

<div class="messages" aria-live="polite">
  {#each messages.list as { id, tone, text, action } (id)}
    <div class={['message', tone]} role={tone === 'error' ? 'alert' : undefined}>
      <span class="icon"><Icon name={tone === 'error' ? 'error' : 'check'} /></span>
      <p>{withoutFlags(text)}</p>
      {#if action}<Button variant="link" onclick={action.run}>{action.label}</Button>{/if}
      <Button
        variant="quiet"
        size="small"
        icon="close"
        label="Dismiss"
        onclick={() => messages.dismiss(id)}
      />
    </div>
  {/each}
</div>

<style>
  .messages {
    position: fixed;
    z-index: 20;
    display: flex;
    flex-direction: column;
    align-items: center;
    gap: var(--space-2);
    inset: auto var(--space-4) var(--space-5);
    pointer-events: none;
  }
  .message {
    display: flex;
    max-width: min(640px, 100%);
    max-height: 60vh;
    align-items: start;
    padding: 10px 10px 10px var(--space-4);
    border: 1px solid transparent;
    border-radius: var(--radius-lg);
    background: var(--surface);
    box-shadow: var(--shadow-raised);
    gap: var(--space-3);
    overflow-y: auto;
    pointer-events: auto;
  }
  p {
    padding-top: 2px;
  }
  .icon {
    display: flex;
    padding-top: 5px;
    color: var(--accent);
  }
  .error {
    border-color: var(--danger-line);
    background: var(--danger-soft);
  }
  .error .icon {
    color: var(--danger);
  }
</style>
