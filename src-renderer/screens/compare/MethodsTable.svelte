<script lang="ts">
  import { methodsTable } from '../../../src-core/figures/comparison-tables';
  import { type Cell, cellText } from '../../../src-core/figures/data-table';
  import type { Comparison } from '../../../src-core/study/compare';
  import DataTable from '../../components/DataTable.svelte';

  type Row = readonly Cell[];

  let { comparison }: { comparison: Comparison } = $props();

  const table = $derived(methodsTable(comparison));
  const columns = $derived(
    table.columns.map(({ heading, numeric }, index) => ({
      label: heading,
      numeric,
      text: (row: Row) => cellText(row[index]),
      cell: [undefined, variables, error, skill, difference][index],
    })),
  );
</script>

<!-- The brackets go under the number, so that the table fits the smallest window. -->
{#snippet estimate(cell: Cell)}
  {@const [value, brackets] = cellText(cell).split(/ (?=\()/)}
  {value}
  {#if brackets}<span class="muted small">{brackets}</span>{/if}
{/snippet}
{#snippet variables(row: Row)}{@render estimate(row[1])}{/snippet}
{#snippet error(row: Row)}{@render estimate(row[2])}{/snippet}
{#snippet skill(row: Row)}{@render estimate(row[3])}{/snippet}
{#snippet difference(row: Row)}{@render estimate(row[4])}{/snippet}

<DataTable caption={table.title} {columns} rows={table.rows} highlight={(row) => row === table.rows[0]} />
<p class="muted small prose">{table.note}</p>

<style>
  span {
    display: block;
  }
</style>
