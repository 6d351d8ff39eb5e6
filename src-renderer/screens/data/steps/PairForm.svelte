<!-- A new column from two others, without a formula to type. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { writeName } from '../../../../src-core/steps/formula/tokens';
  import type { ColumnHeading } from '../../../../src-main/app/contract';
  import { kindText } from '../../../components/column-kinds';
  import ColumnPicker from '../../../components/ColumnPicker.svelte';
  import Field from '../../../components/Field.svelte';
  import SelectField from '../../../components/SelectField.svelte';
  import { type Pairing, unusedName } from './editors';
  import StepDialog from './StepDialog.svelte';
  import TextField from './TextField.svelte';

  let { columns, column, pairing }: { columns: readonly ColumnHeading[]; column: string; pairing: Pairing } =
    $props();

  const WORDS = {
    difference: { title: 'Difference', sides: ['Take', 'Minus'], sign: '-', joint: 'minus' },
    ratio: { title: 'Ratio', sides: ['Take', 'Divided by'], sign: '/', joint: 'per' },
    time: { title: 'Time between two dates', sides: ['From', 'Until'], sign: ',', joint: 'to' },
  };
  const UNITS = ['days', 'weeks', 'months', 'years'] as const;

  let pair = $state<(string | undefined)[]>([untrack(() => column), undefined]);
  let unit = $state<(typeof UNITS)[number]>('days');
  let typedName = $state<string>();

  const { title, sides, sign, joint } = $derived(WORDS[pairing]);
  const [first, second] = $derived(pair);
  const usualName = $derived(
    second
      ? unusedName(`${pairing === 'time' ? `${unit} from ` : ''}${first} ${joint} ${second}`, columns)
      : '',
  );
  const name = $derived((typedName ?? usualName).trim());
  const formula = $derived.by(() => {
    if (!first || !second) return undefined;
    const [a, b] = [writeName(first), writeName(second)];
    return pairing === 'time' ? `${unit}(${a}, ${b})` : `${a} ${sign} ${b}`;
  });

  const objection = (other: ColumnHeading) =>
    other.kind === (pairing === 'time' ? 'date' : 'numeric') ? undefined : kindText(other);
</script>

<StepDialog
  {title}
  step={formula && name ? { kind: 'compute', name, formula } : undefined}
  lacking="Choose both columns, and give the new one a name."
>
  <div class="columns" style:--column="200px">
    {#each sides as label, side (side)}
      <Field {label}>
        {#snippet children(control)}
          <ColumnPicker
            {...control}
            {columns}
            {objection}
            chosen={pair[side]}
            placeholder="Choose a column"
            onpick={({ name }) => (pair[side] = name)}
          />
        {/snippet}
      </Field>
    {/each}
  </div>
  {#if pairing === 'time'}
    <SelectField
      label="Counted in"
      options={UNITS.map((each) => [each, each] as const)}
      value={unit}
      onchange={(chosen) => (unit = chosen)}
    />
  {/if}
  <TextField
    label="Name of the new column"
    bind:value={() => typedName ?? usualName, (text) => (typedName = text)}
  />
</StepDialog>
