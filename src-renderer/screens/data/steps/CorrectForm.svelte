<script lang="ts">
  import { untrack } from 'svelte';
  import { formatCount } from '../../../../src-core/figures/format';
  import type { StepOf } from '../../../../src-core/table/step';
  import StepDialog from './StepDialog.svelte';
  import TextField from './TextField.svelte';

  let { start }: { start: StepOf<'correct'> } = $props();

  const { column, row, from, key } = $derived(start);
  let to = $state(untrack(() => start.to));
</script>

<StepDialog
  title="Correct a cell"
  step={to.trim() === from ? undefined : { ...start, to: to.trim() }}
  lacking="Your file stays as it is, and the report states the correction."
>
  <TextField
    label="{column} in row {formatCount(row)}{key ? ` (${key.value})` : ''}"
    help="It is {from === '' ? 'missing' : `“${from}”`} now. An empty field makes it missing."
    bind:value={to}
  />
</StepDialog>
