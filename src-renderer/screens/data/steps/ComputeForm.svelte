<script lang="ts">
  import { untrack } from 'svelte';
  import type { StepOf } from '../../../../src-core/table/step';
  import type { ColumnHeading } from '../../../../src-main/app/contract';
  import FormulaField from './FormulaField.svelte';
  import StepDialog from './StepDialog.svelte';
  import TextField from './TextField.svelte';

  let { columns, start }: { columns: readonly ColumnHeading[]; start?: StepOf<'compute'> } = $props();

  let { name, formula } = $state(untrack(() => ({ name: start?.name ?? '', formula: start?.formula ?? '' })));

  const complete = $derived(name.trim() !== '' && formula.trim() !== '');
</script>

<StepDialog
  title="Compute a column"
  step={complete ? { kind: 'compute', name: name.trim(), formula } : undefined}
  lacking="Give the new column a name and a formula."
>
  {#snippet children(mistake)}
    <TextField label="Name of the new column" bind:value={name} />
    <FormulaField label="Formula" example="weight / (height / 100)^2" {columns} {mistake} bind:formula />
  {/snippet}
</StepDialog>
