<!-- A filter, built from lists or typed as a formula. -->
<script lang="ts">
  import { tick, untrack } from 'svelte';
  import type { StepOf } from '../../../../src-core/table/step';
  import type { ColumnHeading } from '../../../../src-main/app/contract';
  import Button from '../../../components/Button.svelte';
  import SelectField from '../../../components/SelectField.svelte';
  import ConditionRow from './ConditionRow.svelte';
  import { type Filter, testsFor, toFilter, toFormula } from './conditions';
  import FormulaField from './FormulaField.svelte';
  import StepDialog from './StepDialog.svelte';

  interface Props {
    columns: readonly ColumnHeading[];
    column?: string;
    start?: StepOf<'keep'>;
  }

  let { columns, column, start }: Props = $props();

  const EXAMPLE = 'sex == "f" and age >= 18';

  const kindOf = (name?: string) => columns.find((other) => other.name === name)?.kind;
  const blank = (column?: string) => ({ column, test: testsFor(kindOf(column))[0][0], values: [] });
  const begun = (column?: string): Filter => ({ join: 'and', conditions: [blank(column)] });

  /** Undefined while the formula is typed. */
  let filter = $state(untrack(() => (start ? toFilter(start.where, kindOf) : begun(column))));
  let formula = $state(untrack(() => start?.where ?? ''));
  let body: HTMLElement;

  const where = $derived(filter ? toFormula(filter, kindOf) : formula.trim() && formula);
  const asLists = $derived(formula.trim() === '' ? begun() : toFilter(formula, kindOf));

  /** The control that was used goes away, so the focus moves to the last field that begins something. */
  async function change(make: () => unknown) {
    make();
    await tick();
    [...body.querySelectorAll<HTMLElement>('textarea, [role=combobox]')].at(-1)?.focus();
  }
</script>

<StepDialog
  title="Keep some rows"
  step={where ? { kind: 'keep', where } : undefined}
  lacking="Say which rows to keep. The others stay in your file, and are left out of the analysis."
>
  {#snippet children(mistake)}
    <div class="stack" style:--gap="var(--space-3)" bind:this={body}>
      {#if filter}
        {@const lists = filter}
        {#each lists.conditions as condition, index (condition)}
          <ConditionRow
            {columns}
            number={index + 1}
            bind:condition={lists.conditions[index]}
            onremove={lists.conditions.length > 1
              ? () => change(() => lists.conditions.splice(index, 1))
              : undefined}
          />
        {/each}
        {#if lists.conditions.length > 1}
          <SelectField
            label="Keep a row that meets"
            options={[
              ['and', 'All of these conditions'],
              ['or', 'Any of these conditions'],
            ] as const}
            value={lists.join}
            onchange={(join) => (lists.join = join)}
          />
        {/if}
        <div class="row ways">
          <Button size="small" icon="add" onclick={() => change(() => lists.conditions.push(blank()))}>
            Add a condition
          </Button>
          <Button
            variant="link"
            size="small"
            onclick={() => change(() => ([formula, filter] = [where ?? '', undefined]))}
          >
            Type a formula
          </Button>
        </div>
      {:else}
        <FormulaField label="Keep the rows where" example={EXAMPLE} {columns} {mistake} bind:formula />
        {#if asLists}
          <div>
            <Button variant="link" size="small" onclick={() => change(() => (filter = asLists))}>
              Choose from lists
            </Button>
          </div>
        {/if}
      {/if}
    </div>
  {/snippet}
</StepDialog>

<style>
  .ways {
    justify-content: space-between;
  }
</style>
