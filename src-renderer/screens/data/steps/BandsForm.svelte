<script lang="ts">
  import { untrack } from 'svelte';
  import { bandNames } from '../../../../src-core/steps/bands';
  import type { ColumnValues } from '../../../../src-core/steps/preview';
  import { toNumber } from '../../../../src-core/steps/values';
  import type { StepOf } from '../../../../src-core/table/step';
  import type { ColumnHeading } from '../../../../src-main/app/contract';
  import Button from '../../../components/Button.svelte';
  import SelectField from '../../../components/SelectField.svelte';
  import { unusedName } from './editors';
  import StepDialog from './StepDialog.svelte';
  import TextField from './TextField.svelte';

  interface Props {
    columns: readonly ColumnHeading[];
    column: ColumnValues;
    start?: StepOf<'bands'>;
  }

  let { columns, column, start }: Props = $props();

  const MOST_CUTS = 49;

  let { typed, atCut, into } = $state(
    untrack(() => ({
      typed: start?.cuts.join('; ') ?? '',
      atCut: start?.atCut ?? 'above',
      into: start?.into ?? unusedName(`${column.name} band`, columns),
    })),
  );

  // A comma between digits may be a decimal mark, so it parts nothing.
  const numbers = $derived(
    typed
      .split(/[;\s]+|,\s+/)
      .filter(Boolean)
      .map((cut) => toNumber(cut)),
  );
  const cuts = $derived([...new Set(numbers)].sort((a, b) => a - b));
  const usable = $derived(cuts.length > 0 && cuts.length <= MOST_CUTS && !cuts.some(Number.isNaN));
</script>

<StepDialog
  title="Bands of {column.name}"
  step={usable && into.trim()
    ? { kind: 'bands', column: column.name, into: into.trim(), cuts, atCut }
    : undefined}
  lacking="Give the cuts as numbers with semicolons between, such as 18.5; 25; 30, and name the new column."
>
  <div class="stack" style:--gap="var(--space-2)">
    <TextField
      label="Cuts"
      help={usable
        ? `The bands: ${bandNames({ cuts, atCut }).join('; ')}.`
        : 'Bands lose detail, and the analysis finds curves without them.'}
      bind:value={typed}
    />
    <div class="row">
      {#each column.equalCuts ?? [] as equal, index (index)}
        <Button size="small" onclick={() => (typed = equal.join('; '))}>
          {['Halves', 'Thirds', 'Quarters'][index]}
        </Button>
      {/each}
    </div>
  </div>
  <div class="columns" style:--column="200px">
    <SelectField
      label="A value at a cut belongs to"
      options={[
        ['above', 'The band above'],
        ['below', 'The band below'],
      ] as const}
      value={atCut}
      onchange={(side) => (atCut = side)}
    />
    <TextField label="Name of the new column" bind:value={into} />
  </div>
</StepDialog>
