<!-- From the table to what is analysed: the rows, then the columns. -->
<script lang="ts">
  import type { Plan } from '../../../src-core/analysis/result';
  import { countOf, formatCount } from '../../../src-core/figures/format';
  import { rowsFiltered } from '../../../src-core/report/steps';
  import { columnLines, rowLines } from './plan-lines';

  let { plan }: { plan: Pick<Plan, 'flow' | 'outcome' | 'preparation'> } = $props();

  const { rowsAnalysed, candidates } = $derived(plan.flow);
  const rowsRead = $derived(plan.flow.rowsRead + rowsFiltered(plan));
  const parts = $derived([
    [
      rowsAnalysed === rowsRead
        ? `All ${countOf(rowsRead, 'row')}`
        : `${formatCount(rowsAnalysed)} of ${countOf(rowsRead, 'row')}`,
      rowLines(plan),
    ],
    [countOf(candidates, 'candidate'), columnLines(plan)],
  ] as const);
</script>

<dl class="columns" style:--column="240px" style:--gap="var(--space-3) var(--space-5)">
  {#each parts as [title, lines], index (index)}
    <div>
      <dt>{title}</dt>
      {#each lines as line (line)}<dd class="muted small">{line}</dd>{:else}<dd class="muted small">
          None is dropped.
        </dd>{/each}
    </div>
  {/each}
</dl>

<style>
  dt {
    font-weight: 600;
  }
  dd {
    margin-top: 2px;
  }
</style>
