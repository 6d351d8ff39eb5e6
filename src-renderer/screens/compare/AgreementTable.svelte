<script lang="ts">
  import { AGREEMENT_NOTE } from '../../../src-core/figures/comparison-tables';
  import {
    type Comparison,
    METHOD_LABELS,
    selecting,
    type SharedVariable,
  } from '../../../src-core/study/compare/comparison';
  import DataTable from '../../components/DataTable.svelte';
  import type { TableColumn } from '../../components/table-column';

  const PAGE = 15;

  let { comparison }: { comparison: Comparison } = $props();

  const selectors = $derived(selecting(comparison.methods));
  const columns: TableColumn<SharedVariable>[] = $derived([
    { label: 'Variable', text: ({ name }) => name, sortBy: ({ name }) => name },
    ...selectors.map(({ method }) => ({
      label: METHOD_LABELS[method],
      text: ({ methods }: SharedVariable) => (methods.includes(method) ? 'yes' : '–'),
      sortBy: ({ methods }: SharedVariable) => Number(!methods.includes(method)),
    })),
    {
      label: 'Methods',
      numeric: true,
      text: ({ methods }) => `${methods.length} of ${selectors.length}`,
      sortBy: ({ methods }) => -methods.length,
    },
  ]);
</script>

<DataTable
  caption="Which methods selected each variable"
  {columns}
  rows={comparison.variables}
  pageSize={PAGE}
  search={comparison.variables.length > PAGE ? 'Find a variable' : undefined}
  highlight={({ methods }) => methods.includes('nvsd')}
/>
<p class="muted small prose">{AGREEMENT_NOTE}</p>
