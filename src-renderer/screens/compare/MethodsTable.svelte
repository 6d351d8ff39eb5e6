<script lang="ts">
  import { methodsTable } from '../../../src-core/figures/comparison-tables';
  import { type Cell, cellText } from '../../../src-core/figures/data-table';
  import type { Comparison } from '../../../src-core/study/compare';
  import DataTable from '../../components/DataTable.svelte';

  let { comparison }: { comparison: Comparison } = $props();

  const table = $derived(methodsTable(comparison));
  const columns = $derived(
    table.columns.map(({ heading, numeric }, index) => ({
      label: heading,
      numeric,
      text: (row: readonly Cell[]) => cellText(row[index]),
    })),
  );
</script>

<DataTable caption={table.title} {columns} rows={table.rows} highlight={(row) => row === table.rows[0]} />
<p class="muted small prose">{table.note}</p>
