<!-- The grid, and beside it the decisions, the chosen column and the files. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { ColumnHeading, ProjectState, TableSummary } from '../../../src-main/app/contract';
  import ColumnPicker from '../../components/ColumnPicker.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import { columns } from '../../state/columns.svelte';
  import { changeOptions } from './change-options';
  import ColumnPanel from './ColumnPanel.svelte';
  import DataGrid from './DataGrid.svelte';
  import DecisionsPanel from './DecisionsPanel.svelte';
  import FilesPanel from './FilesPanel.svelte';
  import { GridCache } from './grid-cache.svelte';
  import { matrixHint } from './matrix-hint';
  import MatrixOffer from './MatrixOffer.svelte';

  interface Props {
    project: ProjectState;
    table: TableSummary;
    headings: readonly ColumnHeading[];
  }

  let { project, table, headings }: Props = $props();

  let tab = $state<'decisions' | 'column' | 'files'>('decisions');
  let wantedColumn = $state(0);
  let grid: DataGrid;
  let panel: HTMLElement;

  const column = $derived(Math.min(wantedColumn, headings.length - 1));
  const hint = $derived(matrixHint(project.data, headings));
  const noticed = $derived(new Set(table.notices.flatMap(({ column, columns }) => column ?? columns ?? [])));

  // Until the headings of a new reading arrive, no cell is fetched: it could stand under the wrong name.
  const rows = $derived(table.rows);
  const upToDate = $derived(columns.key === project.data.key);
  const cache = $derived(new GridCache(rows, upToDate ? headings.length : 0));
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
    </div>
    <DataGrid
      bind:this={grid}
      bind:column={() => column, (index) => (wantedColumn = index)}
      {headings}
      {cache}
      {noticed}
      oninspect={inspect}
    />
  </div>

  <div class="panel stack" bind:this={panel}>
    <Tabs
      label="About the data"
      bind:selected={tab}
      tabs={[
        { id: 'decisions', label: 'Decisions', count: table.notices.length },
        { id: 'column', label: 'Column' },
        { id: 'files', label: 'Files' },
      ]}
    >
      {#if tab === 'decisions'}
        {#if hint}<MatrixOffer {hint} />{/if}
        <DecisionsPanel notices={table.notices} example={project.example} onshow={show} />
      {:else if tab === 'files'}
        <FilesPanel data={project.data} />
      {:else if column >= 0}
        <ColumnPanel
          heading={headings[column]}
          profile={cache.profile(column)}
          {rows}
          notices={table.notices}
          options={project.data.options}
        />
      {/if}
    </Tabs>
  </div>
</div>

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
    width: clamp(320px, 26%, 400px);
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
