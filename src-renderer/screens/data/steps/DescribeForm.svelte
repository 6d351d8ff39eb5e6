<!-- What a column is called in results, and how its categories are arranged. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { ColumnValues } from '../../../../src-core/steps/preview';
  import type { ColumnDescription, StepOf } from '../../../../src-core/table/step';
  import CheckField from '../../../components/CheckField.svelte';
  import CategoryOrder from './CategoryOrder.svelte';
  import { describedBy, formOf } from './description';
  import StepDialog from './StepDialog.svelte';
  import TextField from './TextField.svelte';

  let { column, start }: { column: ColumnValues; start?: StepOf<'describe'> } = $props();

  const form = $state(untrack(() => formOf(column, start?.columns[0])));

  const description: ColumnDescription = $derived(describedBy(form, column));
  const changes = $derived(start !== undefined || Object.keys(description).length > 1);
</script>

<StepDialog
  title="Describe {column.name}"
  step={changes ? { kind: 'describe', columns: [description] } : undefined}
  lacking="Results, figures and reports use what you give here. Formulas keep the column’s name."
>
  <div class="names">
    <TextField label="Label" bind:value={form.label} />
    {#if column.kind === 'numeric' || column.kind === 'categorical'}<TextField
        label="Unit"
        bind:value={form.unit}
      />{/if}
  </div>
  {#if column.kind === 'numeric'}
    {#if column.values}
      <CheckField
        label="These numbers are codes for categories"
        checked={form.coded}
        onchange={(coded) => (form.coded = coded)}
      />
    {/if}
    {#if !form.coded}
      <CheckField
        label="Draw it on a logarithmic axis"
        checked={form.logAxis}
        onchange={(log) => (form.logAxis = log)}
      />
    {/if}
  {/if}
  {#if form.coded && form.categories.length > 0}
    <CategoryOrder bind:categories={form.categories} bind:reference={form.reference} />
  {/if}
</StepDialog>

<style>
  .names {
    display: grid;
    gap: var(--space-4);
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    grid-template-columns: minmax(0, 2fr);
  }
</style>
