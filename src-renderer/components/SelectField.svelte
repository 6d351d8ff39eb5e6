<!-- One of a few values. It shows `value` and nothing else, so a change that is refused springs back. -->
<script lang="ts" generics="Value">
  import Field from './Field.svelte';

  interface Props {
    label: string;
    help?: string;
    options: readonly (readonly [value: Value, label: string])[];
    value: Value;
    onchange: (value: Value) => unknown;
    onreset?: () => void;
  }

  let { label, help, options, value, onchange, onreset }: Props = $props();

  const selected = $derived(options.findIndex(([option]) => option === value));

  async function choose(select: HTMLSelectElement) {
    await onchange(options[select.selectedIndex][0]);
    if (select.isConnected) select.selectedIndex = selected;
  }
</script>

<Field {label} {help} {onreset}>
  {#snippet children(control)}
    <select {...control} value={selected} onchange={(event) => choose(event.currentTarget)}>
      {#each options as [, text], index (index)}<option value={index}>{text}</option>{/each}
    </select>
  {/snippet}
</Field>
