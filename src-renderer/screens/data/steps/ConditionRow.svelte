<!-- One condition of a filter: a column, a test, and what it is tested against. -->
<script lang="ts">
  import type { ColumnHeading } from '../../../../src-main/app/contract';
  import Button from '../../../components/Button.svelte';
  import ColumnPicker from '../../../components/ColumnPicker.svelte';
  import { attempt } from '../../../state/bridge.svelte';
  import CategoryTicks from './CategoryTicks.svelte';
  import { type Condition, needsValue, testsFor } from './conditions';
  import { editing } from './editing.svelte';

  interface Props {
    columns: readonly ColumnHeading[];
    condition: Condition;
    number: number;
    onremove?: () => void;
  }

  let { columns, condition = $bindable(), number, onremove }: Props = $props();

  const name = $derived(condition.column);
  const kind = $derived(columns.find((column) => column.name === name)?.kind);
  const fetched = $derived(
    name !== undefined && kind === 'categorical' && attempt('steps:column', { name, at: editing.editor?.at }),
  );

  function choose({ name, kind }: ColumnHeading) {
    if (name !== condition.column)
      Object.assign(condition, { column: name, test: testsFor(kind)[0][0], values: [] });
  }
</script>

{#snippet typed()}
  <input
    aria-label="Value {number}"
    type={kind === 'date' ? 'date' : 'text'}
    spellcheck="false"
    bind:value={() => condition.values[0] ?? '', (text) => (condition.values = [text])}
  />
{/snippet}

<div class="condition" role="group" aria-label="Condition {number}">
  <ColumnPicker
    {columns}
    aria-label="Column {number}"
    placeholder="Choose a column"
    chosen={name}
    onpick={choose}
  />
  <select aria-label="Test {number}" bind:value={condition.test}>
    {#each testsFor(kind) as [test, words] (test)}<option value={test}>{words}</option>{/each}
  </select>
  {#if name !== undefined && needsValue(condition.test)}
    {#if fetched}
      {#await fetched then column}
        {#if column?.values}
          <div class="whole">
            <CategoryTicks
              legend="Categories of {name}"
              hideLegend
              values={column.values}
              bind:chosen={condition.values}
            />
          </div>
        {:else}
          {@render typed()}
        {/if}
      {/await}
    {:else}
      {@render typed()}
    {/if}
  {/if}
  {#if onremove}
    <div class="remove">
      <Button variant="quiet" icon="delete" label="Remove condition {number}" onclick={onremove} />
    </div>
  {/if}
</div>

<style>
  .condition {
    display: grid;
    padding: var(--space-3);
    border-radius: var(--radius);
    background: var(--page);
    gap: var(--space-2);
    grid-template-columns: repeat(3, minmax(0, 1fr)) auto;
  }
  .whole {
    grid-column: 1 / -1;
  }
  .remove {
    grid-area: 1 / 4;
  }
</style>
