<!-- The grid, and beside it the decisions, the chosen column and the files. -->
<script lang="ts">
  import { onDestroy, tick, untrack } from 'svelte';
  import { STEP_NOTICE } from '../../../src-core/steps/apply';
  import { madeBy } from '../../../src-core/steps/columns-of';
  import type { ColumnHeading, GridOrder, ProjectState, TableSummary } from '../../../src-main/app/contract';
  import CheckField from '../../components/CheckField.svelte';
  import ColumnPicker from '../../components/ColumnPicker.svelte';
  import type { MenuItem } from '../../components/Menu.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import { attempt } from '../../state/bridge.svelte';
  import { columns } from '../../state/columns.svelte';
  import { changeOptions } from './change-options';
  import ColumnPanel from './ColumnPanel.svelte';
  import DataGrid from './DataGrid.svelte';
  import DecisionsPanel from './DecisionsPanel.svelte';
  import FilesPanel from './FilesPanel.svelte';
  import { GridCache } from './grid-cache.svelte';
  import { matrixHint } from './matrix-hint';
  import MatrixOffer from './MatrixOffer.svelte';
  import { editing } from './steps/editing.svelte';
  import { editorsFor } from './steps/editors';
  import PrepareMenu from './steps/PrepareMenu.svelte';
  import StepEditor from './steps/StepEditor.svelte';
  import StepList from './steps/StepList.svelte';

  interface Props {
    project: ProjectState;
    table: TableSummary;
    headings: readonly ColumnHeading[];
  }

  let { project, table, headings }: Props = $props();

  let tab = $state<'decisions' | 'steps' | 'column' | 'files'>(
    untrack(() => (table.steps.length > 0 ? 'steps' : 'decisions')),
  );
  let order = $state.raw<GridOrder>({});
  let wantedColumn = $state(0);
  let grid: DataGrid;
  let panel: HTMLElement;

  const column = $derived(Math.min(wantedColumn, headings.length - 1));
  const steps = $derived(project.data.steps ?? []);
  const decisions = $derived(table.notices.filter(({ code }) => code !== STEP_NOTICE));
  const hint = $derived(matrixHint(project.data, headings));
  const noticed = $derived(new Set(table.notices.flatMap(({ column, columns }) => column ?? columns ?? [])));

  // Until the headings of a new reading arrive, no cell is fetched: it could stand under the wrong name.
  const rows = $derived(order.onlyKept ? table.rows : table.rowsRead);
  const upToDate = $derived(columns.key === project.data.key);
  const cache = $derived(new GridCache(rows, upToDate ? headings.length : 0, order));
  $effect(() => {
    const current = cache;
    return () => current.close();
  });

  async function inspect(moveFocus: boolean) {
    tab = 'column';
    await tick();
    if (moveFocus) panel.querySelector('select')?.focus();
  }

  function show(name: string) {
    const index = headings.findIndex((heading) => heading.name === name);
    if (index >= 0) grid.goTo({ column: index });
  }

  $effect(() => {
    if (tab === 'steps' && steps.length === 0) tab = 'decisions';
  });

  // A step that has just been taken comes into view, with the column that it made.
  $effect(() => {
    const { taken } = editing;
    if (!taken || !upToDate) return;
    editing.taken = undefined;
    if (!panel.contains(document.activeElement) || tab !== 'column') tab = 'steps';
    void tick().then(() => madeBy(taken).slice(0, 1).forEach(show));
  });

  onDestroy(() => editing.close());

  async function correct({ name }: ColumnHeading, row: number) {
    const step = await attempt('steps:correction', { column: name, row });
    if (step) editing.open({ form: 'correct', step });
  }

  const stepItems = (heading: ColumnHeading): MenuItem[] =>
    editorsFor(heading, headings, steps).map(([label, editor]) => ({
      label,
      run: () => editing.open(editor),
    }));

  function menuOf(heading: ColumnHeading, row?: number): MenuItem[] {
    const sort = (label: string, by?: string, descending?: boolean) => ({
      label,
      run: () => (order = { ...order, by, descending }),
    });
    return [
      ...stepItems(heading),
      ...(row ? [{ label: `Correct the cell in row ${row}…`, run: () => correct(heading, row) }] : []),
      sort('Sort ascending', heading.name),
      sort('Sort descending', heading.name, true),
      ...(order.by === undefined ? [] : [sort('Back to the file’s order')]),
    ];
  }
</script>

<div class="data">
  <div class="table">
    <div class="tools">
      <div class="find">
        <ColumnPicker
          columns={headings}
          aria-label="Go to a column"
          placeholder="Go to a column"
          data-find
          onpick={({ name }) => {
            show(name);
            void inspect(false);
          }}
        />
      </div>
      {#if table.sheets && table.sheets.length > 1}
        <div class="sheet">
          <SelectField
            label="Sheet"
            options={table.sheets.map((sheet) => [sheet, sheet] as const)}
            value={table.sheet}
            onchange={(sheet) => changeOptions({ sheet })}
          />
        </div>
      {/if}
      <div class="prepare">
        <PrepareMenu hasSteps={steps.length > 0} onimport={() => (tab = 'steps')} />
      </div>
    </div>
    <DataGrid
      bind:this={grid}
      bind:column={() => column, (index) => (wantedColumn = index)}
      {headings}
      {cache}
      rowsRead={table.rowsRead}
      rowsKept={table.rows}
      {noticed}
      {menuOf}
      oninspect={inspect}
      oncorrect={correct}
    />
  </div>

  <div class="panel stack" bind:this={panel}>
    <Tabs
      label="About the data"
      bind:selected={tab}
      tabs={[
        { id: 'decisions', label: 'Decisions', count: decisions.length },
        ...(steps.length > 0 ? [{ id: 'steps' as const, label: 'Steps', count: steps.length }] : []),
        { id: 'column', label: 'Column' },
        { id: 'files', label: 'Files' },
      ]}
    >
      {#if tab === 'decisions'}
        {#if hint}<MatrixOffer {hint} />{/if}
        <DecisionsPanel notices={decisions} example={project.example} onshow={show} />
      {:else if tab === 'steps'}
        <StepList {steps} records={table.steps} />
        {#if table.rows < table.rowsRead}
          <CheckField
            label="Show the rows that are left out"
            checked={!order.onlyKept}
            onchange={(shown) => (order = { ...order, onlyKept: !shown })}
          />
        {/if}
      {:else if tab === 'files'}
        <FilesPanel data={project.data} />
      {:else if column >= 0}
        <ColumnPanel
          heading={headings[column]}
          profile={cache.profile(column)}
          rows={table.rows}
          notices={table.notices}
          options={project.data.options}
          commands={stepItems(headings[column])}
        />
      {/if}
    </Tabs>
  </div>
</div>
{#if editing.editor}
  {#key editing.editor}<StepEditor editor={editing.editor} {headings} {steps} />{/key}
{/if}

<style>
  .data {
    display: flex;
    height: 100%;
  }
  .table {
    display: flex;
    min-width: 0;
    flex: 1;
    flex-direction: column;
  }
  .tools {
    display: flex;
    height: 49px;
    flex: none;
    align-items: center;
    padding: 0 var(--space-3);
    border-bottom: 1px solid var(--line);
    gap: var(--space-4);
  }
  .find,
  .sheet {
    min-width: 0;
    flex: 0 1 260px;
  }
  .prepare {
    flex: none;
    margin-left: auto;
  }
  .tools .sheet :global(.field) {
    align-items: center;
    grid-template-columns: auto minmax(0, 1fr);
    gap: var(--space-2);
  }
  .sheet :global(label) {
    white-space: nowrap;
  }
  .panel {
    position: relative;
    width: clamp(340px, 26%, 400px);
    padding: 10px var(--space-4) var(--space-5);
    border-left: 1px solid var(--line);
    background: var(--surface);
    overflow-y: auto;
  }
  @container page (max-width: 680px) {
    .data {
      display: block;
      overflow-y: auto;
    }
    .table {
      height: max(250px, 62%);
    }
    .panel {
      width: auto;
      border-top: 1px solid var(--line-button);
      border-left: 0;
    }
  }
</style>
