<script lang="ts">
  import type { AnalysisResult, Candidate } from '../../../src-core/analysis/result';
  import { FATE_LABELS, fateOf, fateRank } from '../../../src-core/figures/fates';
  import { formatFixed, formatLogP, formatPercent, NO_VALUE } from '../../../src-core/figures/format';
  import Badge from '../../components/Badge.svelte';
  import Card from '../../components/Card.svelte';
  import DataTable from '../../components/DataTable.svelte';
  import HelpButton from '../../components/HelpButton.svelte';
  import type { TableColumn } from '../../components/table-column';

  let { result }: { result: AnalysisResult } = $props();

  const { candidates } = $derived(result);

  type Measure = Exclude<keyof Candidate, 'name' | 'status'>;
  const MEASURES: readonly [Measure, label: string, term: string, format: (value: number) => string][] = [
    ['frequency', 'Stability', 'share of refits', formatPercent],
    ['correlation', 'Correlation', 'Pearson', (value) => formatFixed(value, 2)],
    ['logPLinear', 'Straight line', 'p-value', formatLogP],
    ['logPSmooth', 'Gentle curve', 'p-value', formatLogP],
    ['logPDcol', 'Any shape', 'p-value, DCOL', formatLogP],
  ];

  const measures: TableColumn<Candidate>[] = $derived(
    MEASURES.filter(([key]) => candidates.some((row) => row[key] !== undefined)).map(
      ([key, label, term, format]) => ({
        label,
        term,
        numeric: true,
        text: (row) => (row[key] === undefined ? NO_VALUE : format(row[key])),
        sortBy: (row) => row[key],
      }),
    ),
  );
  const statusText = (row: Candidate) => FATE_LABELS[fateOf(result, row)];
  const columns: TableColumn<Candidate>[] = $derived([
    { label: 'Variable', text: ({ name }) => name, sortBy: ({ name }) => name },
    { label: 'Status', text: statusText, cell: statusCell, sortBy: (row) => fateRank(fateOf(result, row)) },
    ...measures,
  ]);
</script>

{#snippet statusCell(row: Candidate)}
  {#if fateOf(result, row) === 'other'}
    <span class="muted" style:white-space="nowrap">{statusText(row)}</span>
  {:else}
    <Badge tone={row.status === 'selected' ? 'accent' : 'neutral'}>{statusText(row)}</Badge>
  {/if}
{/snippet}

<Card
  title="Evidence for each candidate"
  description="The p-values rank the candidates. They are not corrected for the search, and are not confirmatory tests."
  level={3}
>
  {#snippet actions()}<HelpButton topic="candidates" about="the table of candidates" />{/snippet}
  <DataTable caption="All candidates" search="Search candidates" pageSize={15} {columns} rows={candidates} />
</Card>
