<!-- A modal dialogue, open for as long as it is mounted. The browser traps the focus; Escape closes it. -->
<script lang="ts">
  import { onMount, type Snippet } from 'svelte';
  import Button from './Button.svelte';

  interface Props {
    title: string;
    wide?: boolean;
    /** For a form that grows as it is filled in: its top stays where it is. */
    roomy?: boolean;
    onclose: () => void;
    actions?: Snippet;
    children: Snippet;
  }

  let { title, wide = false, roomy = false, onclose, actions, children }: Props = $props();
  const id = $props.id();
  let dialog: HTMLDialogElement;

  onMount(() => {
    const opener = document.activeElement;
    dialog.showModal();
    return () => {
      if (opener instanceof HTMLElement) queueMicrotask(() => opener.focus());
    };
  });
</script>

<dialog bind:this={dialog} class:wide class:roomy aria-labelledby={id} onclose={() => onclose()}>
  <h2 {id}>{title}</h2>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (long content takes the focus, to open at its top and scroll by keyboard) -->
  <div class="body stack" role="group" aria-labelledby={id} tabindex={wide ? 0 : undefined}>
    {@render children()}
  </div>
  {#if actions}<div class="row">{@render actions()}</div>{/if}
  <span class="close"><Button variant="quiet" icon="close" label="Close" onclick={() => onclose()} /></span>
</dialog>

<style>
  dialog {
    display: flex;
    width: 460px;
    max-width: calc(100vw - 32px);
    max-height: calc(100vh - 32px);
    flex-direction: column;
    padding: 0;
    border: 0;
    border-radius: var(--radius-lg);
    background: var(--surface);
    box-shadow: var(--shadow-raised);
    color: inherit;
  }
  .roomy {
    width: 600px;
    max-height: calc(90vh - 16px);
    margin-top: 10vh;
  }
  .wide {
    width: 920px;
  }
  dialog::backdrop {
    /* A backdrop inherits no custom properties before Chrome 122. */
    background: rgb(10 14 20 / 45%);
  }
  h2 {
    padding: 20px 56px var(--space-2) var(--space-5);
  }
  .body {
    padding: var(--space-1) var(--space-5) var(--space-5);
    outline-offset: -2px;
    overflow-y: auto;
  }
  .row {
    justify-content: end;
    padding: var(--space-3) var(--space-5);
    border-top: 1px solid var(--line);
  }
  .close {
    position: absolute;
    top: 14px;
    right: 14px;
  }
</style>
