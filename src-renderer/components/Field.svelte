<!-- A label, a control and a sentence of help. The child spreads its argument on the control. -->
<script lang="ts" module>
  export interface ControlAttributes {
    id: string;
    'aria-describedby'?: string;
    'aria-invalid'?: true;
  }
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';

  interface Props {
    label: string;
    help?: string;
    error?: string;
    /** Shows a reset button. Give it only while the value differs from the default. */
    onreset?: () => void;
    children: Snippet<[ControlAttributes]>;
  }

  let { label, help, error, onreset, children }: Props = $props();
  const id = $props.id();

  function reset() {
    document.getElementById(id)?.focus();
    onreset?.();
  }
</script>

<div class="field">
  <div class="top">
    <label for={id}>{label}</label>
    {#if onreset}
      <Button variant="link" size="small" aria-label="Reset {label}" onclick={reset}>Reset</Button>
    {/if}
  </div>
  {@render children({
    id,
    'aria-describedby': help || error ? `${id}-help` : undefined,
    'aria-invalid': error ? true : undefined,
  })}
  {#if help || error}
    <div id="{id}-help" class="small prose">
      {#if error}<p class="error" role="alert">{error}</p>{/if}
      {#if help}<p class="muted">{help}</p>{/if}
    </div>
  {/if}
</div>

<style>
  .field {
    display: grid;
    min-width: 0;
    align-content: start;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-1);
  }
  .top {
    display: flex;
    min-height: 24px;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
  }
  label {
    font-weight: 500;
    overflow-wrap: anywhere;
  }
  .error {
    color: var(--danger);
  }
</style>
