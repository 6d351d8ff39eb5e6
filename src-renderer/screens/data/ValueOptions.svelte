<!-- What cells mean, in the whole table or in one column. -->
<script lang="ts">
  import type { ValueOptions } from '../../../src-core/table/options';
  import type { ColumnKind } from '../../../src-core/table/table';
  import NumberField from '../../components/NumberField.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import CodesField from './CodesField.svelte';

  interface Props {
    options: ValueOptions;
    /** Of the one column; it leaves out what cannot apply. */
    kind?: ColumnKind;
    onchange: (change: ValueOptions) => Promise<void>;
  }

  let { options, kind, onchange }: Props = $props();

  const unset = $derived([undefined, kind ? 'As for the whole table' : 'Automatic'] as const);
  const applies = (to: ColumnKind) => kind === undefined || kind === to;
</script>

{#if options.belowRange !== undefined}
  <NumberField
    label="A result below the range, such as <LOD"
    value={options.belowRange}
    onchange={(belowRange) => onchange({ belowRange })}
  />
{/if}
{#if options.aboveRange !== undefined}
  <NumberField
    label="A result above the range, such as Undetermined"
    value={options.aboveRange}
    onchange={(aboveRange) => onchange({ aboveRange })}
  />
{/if}
<CodesField
  label="Codes that mean missing"
  help="Such as -99; 999, with semicolons between."
  codes={options.missing}
  onchange={(missing) => onchange({ missing })}
/>
{#if options.keep}
  <CodesField
    label="Codes that are values after all"
    help="They would otherwise be read as missing."
    codes={options.keep}
    onchange={(keep) => onchange({ keep })}
  />
{/if}
{#if applies('numeric') || options.decimal}
  <SelectField
    label="Decimal mark"
    options={[unset, ['point', 'Point: 1,250.5'], ['comma', 'Comma: 1.250,5']] as const}
    value={options.decimal}
    onchange={(decimal) => onchange({ decimal })}
  />
{/if}
{#if applies('numeric') || options.limits}
  <SelectField
    label="A value below a limit, such as <5"
    options={[
      unset,
      ['half', 'Half the limit'],
      ['sqrt2', 'The limit over √2'],
      ['limit', 'The limit itself'],
      ['missing', 'Missing'],
    ] as const}
    value={options.limits}
    onchange={(limits) => onchange({ limits })}
  />
{/if}
{#if applies('date') || options.dates}
  <SelectField
    label="Order in dates"
    options={[
      unset,
      ['dmy', 'Day, month, year'],
      ['mdy', 'Month, day, year'],
      ['ymd', 'Year, month, day'],
    ] as const}
    value={options.dates}
    onchange={(dates) => onchange({ dates })}
  />
{/if}
{#if applies('categorical') || options.letterCase}
  <SelectField
    label="Categories that differ only in capitals"
    options={[unset, ['merge', 'Are the same'], ['keep', 'Are different']] as const}
    value={options.letterCase}
    onchange={(letterCase) => onchange({ letterCase })}
  />
{/if}
