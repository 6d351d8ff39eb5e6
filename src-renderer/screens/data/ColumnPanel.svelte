<script lang="ts">
  import { formatCount, formatPercent } from '../../../src-core/figures/format';
  import {
    COLUMN_KINDS,
    ownOptions,
    type ColumnOptions,
    type ReadOptions,
  } from '../../../src-core/table/options';
  import type { ColumnProfile } from '../../../src-core/table/profile';
  import type { ColumnKind, Notice } from '../../../src-core/table/table';
  import type { ColumnHeading } from '../../../src-main/app/contract';
  import { KIND_LABELS } from '../../components/column-kinds';
  import SelectField from '../../components/SelectField.svelte';
  import { changeOptions } from './change-options';
  import Distribution from './Distribution.svelte';
  import NoticeList from './NoticeList.svelte';
  import ValueOptions from './ValueOptions.svelte';

  interface Props {
    heading: ColumnHeading;
    profile?: ColumnProfile;
    rows: number;
    notices: readonly Notice[];
    options: ReadOptions;
  }

  let { heading, profile, rows, notices, options }: Props = $props();

  const USES: Record<ColumnKind, string> = {
    numeric: 'Analysed as a quantity.',
    categorical: 'Analysed as groups with no order.',
    date: 'No candidate unless you tick it in the Question step.',
    identifier: 'Never a candidate. It can name the patient.',
    text: 'Never analysed.',
  };

  const { name, label, kind, missing } = $derived(heading);
  const own = $derived(ownOptions(options, name));
  const concerning = $derived(
    notices.filter(({ column, columns }) => column === name || columns?.includes(name)),
  );

  const change = (own: ColumnOptions) => changeOptions({ columns: { [name]: own } });
</script>

<div>
  <h2><bdi>{name}</bdi></h2>
  {#if label}<p class="small"><bdi>{label}</bdi></p>{/if}
  <p class="muted small">
    {missing === 0
      ? 'No value is missing.'
      : `${formatCount(missing)} of ${formatCount(rows)} values missing (${formatPercent(missing / rows)}).`}
  </p>
</div>
{#if profile}<Distribution {profile} />{/if}
<SelectField
  label="Kind"
  help={USES[kind]}
  options={COLUMN_KINDS.map((kind) => [kind, KIND_LABELS[kind]] as const)}
  value={kind}
  onchange={(kind) => change({ kind })}
  onreset={own.kind && (() => change({ kind: undefined }))}
/>
{#if concerning.length > 0}<NoticeList notices={concerning} />{/if}
<ValueOptions options={own} {kind} onchange={change} />
