<script lang="ts">
  import { headline, performanceSentence } from '../../../src-core/report/headline';
  import Card from '../../components/Card.svelte';
  import PairedTable from './PairedTable.svelte';
  import { performanceRows, questionRows, variableRows, type Pair } from './run-differences';

  let { pair, names }: { pair: Pair; names: readonly string[] } = $props();

  const tables = $derived([
    {
      title: 'What was asked',
      description: 'Shaded lines differ. Settings that are not listed are the same.',
      rows: questionRows(pair),
    },
    {
      title: 'What was selected',
      description: 'A shaded variable was selected in only one of the runs.',
      rows: variableRows(pair),
    },
    {
      title: 'How well new rows are predicted',
      description:
        'With 95% intervals. The figures are comparable only for the same outcome and rows, and the best of many runs tends to look better than it is.',
      rows: performanceRows(pair),
    },
  ]);
</script>

<div class="columns" style:--column="200px">
  {#each pair as result, index (index)}
    <Card>
      <p><strong>{headline(result)}</strong></p>
      <p class="muted small">{performanceSentence(result)}</p>
    </Card>
  {/each}
</div>
{#each tables as table (table.title)}
  {#if table.rows.length > 0}<PairedTable {...table} {names} />{/if}
{/each}
