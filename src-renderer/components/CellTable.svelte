<!-- A table of the document model, as figures and reports give them. -->
<script lang="ts">
  import { cellText, type Cell, type DataTable as Cells } from '../../src-core/figures/data-table';
  import DataTable from './DataTable.svelte';
  import type { TableColumn } from './table-column';

  let { table, search, pageSize }: { table: Cells; search?: string; pageSize?: number } = $props();

  const sortKey = (cell: Cell) => (typeof cell === 'object' ? cell.value : cell);

  const columns: TableColumn<readonly Cell[]>[] = $derived(
    table.columns.map(({ heading, numeric }, index) => ({
      label: heading,
      numeric,
      text: (row) => cellText(row[index]),
      sortBy: heading ? (row) => sortKey(row[index]) : undefined,
    })),
  );
</script>

<DataTable caption={table.title} {columns} rows={table.rows} {search} {pageSize} />
{#if table.note}<p class="muted small prose">{table.note}</p>{/if}
