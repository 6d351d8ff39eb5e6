<!-- A list of codes, typed with semicolons between them: a comma may be part of a number. -->
<script lang="ts">
  import Field from '../../components/Field.svelte';

  interface Props {
    label: string;
    help: string;
    codes: readonly string[] | undefined;
    onchange: (codes: string[] | undefined) => Promise<void>;
  }

  let { label, help, codes, onchange }: Props = $props();

  const text = $derived(codes?.join('; ') ?? '');

  async function commit(input: HTMLInputElement) {
    const typed = input.value.split(/;|,\s/).map((code) => code.trim());
    await onchange(typed.some(Boolean) ? typed.filter(Boolean) : undefined);
    if (input.isConnected) input.value = text;
  }
</script>

<Field {label} {help}>
  {#snippet children(control)}
    <input {...control} spellcheck="false" value={text} onchange={(event) => commit(event.currentTarget)} />
  {/snippet}
</Field>
