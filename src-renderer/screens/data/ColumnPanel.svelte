<script lang="ts">
  import { formatCount, formatPercent, listOf } from '../../../src-core/figures/format';
  import { titleOf } from '../../../src-core/steps/labels';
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
  import Menu, { type MenuItem } from '../../components/Menu.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { changeOptions } from './change-options';
  import Distribution from './Distribution.svelte';
  import NoticeList from './NoticeList.svelte';
  import { addSteps } from './steps/change-steps';
  import ValueOptions from './ValueOptions.svelte';

  interface Props {
    heading: ColumnHeading;
    profile?: ColumnProfile;
    rows: number;
    notices: readonly Notice[];
    options: ReadOptions;
    commands: readonly MenuItem[];
  }

  let { heading, profile, rows, notices, options, commands }: Props = $props();

  const USES: Record<ColumnKind, string> = {
    numeric: 'Analysed as a quantity.',
    categorical: 'Analysed as separate groups.',
    date: 'No candidate unless you tick it in the Question step.',
    identifier: 'Never a candidate. It can name the patient.',
    text: 'Never analysed.',
  };

  const { name, kind, missing, sources, kindAsRead } = $derived(heading);
  const title = $derived(titleOf(heading));
  const own = $derived(ownOptions(options, name));
  const concerning = $derived(
    notices.filter(({ column, columns }) => column === name || columns?.includes(name)),
  );

  const change = (own: ColumnOptions) => changeOptions({ columns: { [name]: own } });

  /** How the file is read decides nothing where a step has had the last word. */
  const changeKind = (wanted: ColumnKind) =>
    kindAsRead === kind
      ? change({ kind: wanted })
      : addSteps({ kind: 'describe', columns: [{ name, kind: wanted }] });
</script>

<div>
  <h2><bdi>{name}</bdi></h2>
  {#if title !== name}<p class="small"><bdi>{title}</bdi></p>{/if}
  {#if sources?.length}<p class="muted small">Computed from {listOf(sources, 6)}.</p>{/if}
  <p class="muted small">
    {missing === 0
      ? 'No value is missing.'
      : `${formatCount(missing)} of ${formatCount(rows)} values missing (${formatPercent(missing / rows)}).`}
  </p>
</div>
{#if profile}<Distribution {profile} />{/if}
<div><Menu items={commands} icon="edit">Prepare this column</Menu></div>
<SelectField
  label="Kind"
  help={USES[kind]}
  options={COLUMN_KINDS.map((kind) => [kind, KIND_LABELS[kind]] as const)}
  value={kind}
  onchange={changeKind}
  onreset={own.kind && (() => change({ kind: undefined }))}
/>
{#if concerning.length > 0}<NoticeList notices={concerning} />{/if}
{#if kindAsRead}<ValueOptions options={own} kind={kindAsRead} onchange={change} />{/if}
