<!-- Opens the form that was asked for, once it has the values of its column. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { madeBy } from '../../../../src-core/steps/columns-of';
  import type { Step } from '../../../../src-core/table/step';
  import type { ColumnHeading } from '../../../../src-main/app/contract';
  import { attempt } from '../../../state/bridge.svelte';
  import BandsForm from './BandsForm.svelte';
  import ComputeForm from './ComputeForm.svelte';
  import CorrectForm from './CorrectForm.svelte';
  import DescribeForm from './DescribeForm.svelte';
  import { editing } from './editing.svelte';
  import type { Editor } from './editors';
  import FilterForm from './FilterForm.svelte';
  import PairForm from './PairForm.svelte';
  import RecodeForm from './RecodeForm.svelte';

  const props: { editor: Editor; headings: readonly ColumnHeading[]; steps: readonly Step[] } = $props();

  // A form works on the table as it was when it opened.
  const { editor, headings, steps } = untrack(() => ({ ...props }));
  const later = new Set(steps.slice(editor.at ?? steps.length).flatMap(madeBy));
  const columns = headings.filter(({ name }) => !later.has(name));

  async function valuesOf(name: string) {
    const values = await attempt('steps:column', { name, at: editor.at });
    if (!values) editing.close();
    return values;
  }
</script>

{#if editor.form === 'filter'}
  <FilterForm {columns} column={editor.column} start={editor.step} />
{:else if editor.form === 'compute'}
  <ComputeForm {columns} start={editor.step} />
{:else if editor.form === 'pair'}
  <PairForm {columns} column={editor.column} pairing={editor.pairing} />
{:else if editor.form === 'correct'}
  <CorrectForm start={editor.step} />
{:else}
  {#await valuesOf(editor.column) then column}
    {#if column && editor.form === 'bands'}
      <BandsForm {columns} {column} start={editor.step} />
    {:else if column && editor.form === 'recode'}
      <RecodeForm {columns} {column} recoding={editor.recoding} start={editor.step} />
    {:else if column && editor.form === 'describe'}
      <DescribeForm {column} start={editor.step} />
    {/if}
  {/await}
{/if}
