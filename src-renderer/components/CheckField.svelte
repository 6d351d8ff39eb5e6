<script lang="ts">
  interface Props {
    label: string;
    help?: string;
    checked: boolean;
    onchange: (checked: boolean) => unknown;
  }

  let { label, help, checked, onchange }: Props = $props();
  const id = $props.id();

  /** A change that is refused springs back. */
  async function toggle(box: HTMLInputElement) {
    await onchange(box.checked);
    if (box.isConnected) box.checked = checked;
  }
</script>

<div class="field">
  <input
    {id}
    type="checkbox"
    {checked}
    aria-describedby={help && `${id}-help`}
    onchange={(event) => toggle(event.currentTarget)}
  />
  <label for={id}>{label}</label>
  {#if help}<p id="{id}-help" class="muted small prose">{help}</p>{/if}
</div>

<style>
  .field {
    display: grid;
    align-content: start;
    align-items: center;
    gap: 2px var(--space-2);
    grid-template-columns: auto 1fr;
  }
  label {
    font-weight: 500;
    line-height: 24px;
  }
  p {
    grid-column: 2;
  }
</style>
