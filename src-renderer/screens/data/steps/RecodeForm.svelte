<!-- Some categories become one: in their column, in a new one against all others, or missing. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { ColumnValues } from '../../../../src-core/steps/preview';
  import type { StepOf } from '../../../../src-core/table/step';
  import type { ColumnHeading } from '../../../../src-main/app/contract';
  import CategoryTicks from './CategoryTicks.svelte';
  import { type Recoding, unusedName } from './editors';
  import StepDialog from './StepDialog.svelte';
  import TextField from './TextField.svelte';

  interface Props {
    columns: readonly ColumnHeading[];
    column: ColumnValues;
    recoding: Recoding;
    start?: StepOf<'recode'>;
  }

  let { columns, column, recoding, start }: Props = $props();

  const WORDS = {
    merge: { title: 'Merge categories of', legend: 'The categories to merge' },
    rest: { title: 'One against the rest of', legend: 'The categories to set apart' },
    missing: { title: 'Missing values in', legend: 'The categories that mean missing' },
  };

  let { from, typedTo, typedInto, others } = $state(
    untrack(() => ({
      from: start?.changes[0].from ?? [],
      typedTo: start?.changes[0].to,
      typedInto: start?.into,
      others: start?.others ?? 'other',
    })),
  );

  const to = $derived(typedTo ?? from.join(' or ').slice(0, 200));
  const into = $derived(typedInto ?? (to && unusedName(`${column.name} ${to}`, columns)));

  const step = $derived.by((): StepOf<'recode'> | undefined => {
    const texts = { merge: [to], rest: [to, into, others], missing: [] }[recoding].map((text) => text.trim());
    if (from.length === 0 || texts.includes('')) return undefined;
    const [name = null, made, rest] = texts;
    return {
      kind: 'recode',
      column: column.name,
      changes: [{ from, to: name }],
      ...(made && { into: made, others: rest }),
    };
  });
</script>

<StepDialog
  title="{WORDS[recoding].title} {column.name}"
  {step}
  lacking={from.length === 0 ? 'Tick at least one category.' : 'Fill in every name.'}
>
  <CategoryTicks legend={WORDS[recoding].legend} values={column.values ?? []} bind:chosen={from} />
  {#if recoding !== 'missing'}
    <div class="columns" style:--column="200px">
      <TextField label="Call them" bind:value={() => to, (text) => (typedTo = text)} />
      {#if recoding === 'rest'}<TextField label="Call the rest" bind:value={others} />{/if}
    </div>
  {/if}
  {#if recoding === 'rest'}
    <TextField label="Name of the new column" bind:value={() => into, (text) => (typedInto = text)} />
  {/if}
</StepDialog>
