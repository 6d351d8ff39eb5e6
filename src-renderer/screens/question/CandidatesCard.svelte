<script lang="ts">
  import type { Plan } from '../../../src-core/analysis/result';
  import { formatCount, formatPercent } from '../../../src-core/figures/format';
  import { kinOf } from '../../../src-core/steps/kin';
  import type { ColumnHeading } from '../../../src-main/app/contract';
  import Button from '../../components/Button.svelte';
  import Card from '../../components/Card.svelte';
  import { kindText } from '../../components/column-kinds';
  import { searchColumns } from '../../components/column-search';
  import SearchInput from '../../components/SearchInput.svelte';
  import { question } from '../../state/question.svelte';
  import { view } from '../../state/view.svelte';
  import CheckList, { type CheckState } from './CheckList.svelte';
  import { asCandidates, canBeAnalysed, couldBeGene, needsAsking, outcomeRole } from './roles';

  let { columns, plan }: { columns: readonly ColumnHeading[]; plan?: Plan } = $props();

  let query = $state('');

  const settings = $derived(question.settings);
  const excluded = $derived(new Set(settings.exclude));
  const included = $derived(new Set(settings.include));
  const tied = $derived(
    kinOf(
      [settings.outcome, settings.time, settings.exposure].filter((name) => name !== undefined),
      columns,
    ),
  );
  const dropped = $derived(new Map(plan?.flow.dropped.map((column) => [column.name, column])));
  const found = $derived(searchColumns(columns, query));
  const which = $derived(found.length === columns.length ? 'all' : `these ${formatCount(found.length)}`);

  function otherRole(column: ColumnHeading): string | undefined {
    const ofOutcome = outcomeRole(settings, column.name);
    if (ofOutcome) return ofOutcome;
    if (column.name === settings.group) return 'Names the patient';
    if (settings.adjust.includes(column.name)) return 'Adjusted for';
    if (view.goal === 'modules' && !couldBeGene(column)) return 'Not a gene';
    return canBeAnalysed(column) ? undefined : kindText(column);
  }

  function whyDropped(name: string): string | undefined {
    const { reason, missing = 0 } = dropped.get(name) ?? {};
    if (reason === 'missing' && plan)
      return `Dropped: ${formatPercent(missing / plan.flow.rowsAnalysed)} missing`;
    if (reason === 'many-levels') return 'Dropped: too many categories';
    return reason === 'constant' ? 'Dropped: constant' : undefined;
  }

  function stateOf(column: ColumnHeading): CheckState {
    const role = otherRole(column);
    if (role) return { checked: false, disabled: true, note: role };
    const isTied = tied.has(column.name);
    const checked =
      !excluded.has(column.name) && (!(needsAsking(column) || isTied) || included.has(column.name));
    const warning = checked ? whyDropped(column.name) : undefined;
    const note =
      warning ??
      (isTied ? 'Tied to the outcome by a step' : column.bookkeeping ? 'Bookkeeping' : kindText(column));
    return { checked, note, warning: warning !== undefined };
  }

  function set(chosen: readonly ColumnHeading[], wanted: boolean) {
    const free = chosen.filter((column) => !otherRole(column));
    void question.change(asCandidates(settings, free, wanted, tied));
  }
</script>

<Card
  title="Which variables are candidates?"
  description="Untick anything that was measured after the outcome, or computed from it."
>
  <div class="stack" style:--gap="var(--space-2)">
    <div class="row">
      <div class="search"><SearchInput label="Search columns" bind:value={query} /></div>
      <Button disabled={found.length === 0} onclick={() => set(found, true)}>Tick {which}</Button>
      <Button disabled={found.length === 0} onclick={() => set(found, false)}>Untick {which}</Button>
    </div>
    {#if found.length > 0}
      <CheckList label="Candidates" items={found} {stateOf} onchange={set} />
    {:else}
      <p class="muted" role="status">No column matches “{query}”.</p>
    {/if}
  </div>
</Card>

<style>
  .search {
    flex: 1 1 160px;
  }
</style>
