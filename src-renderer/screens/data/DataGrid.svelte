<!-- The table as it was understood. Only the cells in view exist. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { formatCount } from '../../../src-core/figures/format';
  import type { ColumnHeading } from '../../../src-main/app/contract';
  import { indicesIn, virtualAxis } from '../../components/virtual-axis';
  import type { GridCache } from './grid-cache.svelte';
  import { moveInGrid, type GridPlace } from './grid-keys';
  import GridHeading from './GridHeading.svelte';

  interface Props {
    headings: readonly ColumnHeading[];
    cache: GridCache;
    /** The names of the columns that a notice concerns. */
    noticed: ReadonlySet<string>;
    column: number;
    /** A column's heading was clicked, or Enter pressed in the column. */
    oninspect: (byKeyboard: boolean) => void;
  }

  let { headings, cache, noticed, column = $bindable(), oninspect }: Props = $props();

  const [ROW, HEADING] = [28, 98];
  const [NARROWEST, WIDEST] = [136, 220];
  const id = $props.id();

  let scroller: HTMLElement;
  let width = $state(0);
  let height = $state(0);
  let left = $state(0);
  let top = $state(0);
  /** −1 is the row of headings. */
  let row = $state(-1);

  const gutter = $derived(22 + 8 * formatCount(cache.rows).length);
  const cell = $derived(
    Math.max(NARROWEST, Math.min(WIDEST, Math.floor((width - gutter) / headings.length) - 1)),
  );
  const across = $derived(virtualAxis(headings.length, cell, width - gutter, left));
  const down = $derived(virtualAxis(cache.rows, ROW, height - HEADING, top));
  const shown = $derived(indicesIn(across));
  const inView = $derived(shown.includes(column) && (row < 0 || (row >= down.first && row < down.end)));

  $effect(() => {
    const [source, rows, columns] = [cache, down, across];
    untrack(() => source.want(rows, columns));
  });

  export function goTo(place: Partial<GridPlace>) {
    ({ row = row, column = column } = place);
    scroller.scrollTo(across.reveal(column), row < 0 ? top : down.reveal(row));
  }

  function onkeydown(event: KeyboardEvent) {
    const size = { rows: cache.rows, columns: headings.length, page: Math.max(1, down.end - down.first - 2) };
    const place = moveInGrid(event, { row, column }, size);
    if (place) goTo(place);
    else if (event.key === 'Enter') oninspect(true);
    else return;
    event.preventDefault();
  }

  function onclick({ target }: MouseEvent) {
    const place = target instanceof Element && target.closest<HTMLElement>('[data-column]')?.dataset;
    if (!place) return;
    goTo({ row: Number(place.row), column: Number(place.column) });
    if (row < 0) oninspect(false);
  }

  const cellAttributes = (r: number, c: number) => ({
    id: `${id}-${r}-${c}`,
    'aria-colindex': c + 2,
    'data-row': r,
    'data-column': c,
  });
</script>

<div
  class="grid"
  role="grid"
  tabindex="0"
  aria-label="The data. Arrow keys move; Enter shows the column’s details."
  aria-readonly="true"
  aria-rowcount={cache.rows + 1}
  aria-colcount={headings.length + 1}
  aria-activedescendant={inView ? `${id}-${row}-${column}` : undefined}
  style:--row="{ROW}px"
  style:--cell="{cell}px"
  style:--heading="{HEADING}px"
  style:--gutter="{gutter}px"
  style:--shift="{across.shift}px"
  bind:this={scroller}
  bind:clientWidth={width}
  bind:clientHeight={height}
  onscroll={() => ({ scrollLeft: left, scrollTop: top } = scroller)}
  {onkeydown}
  {onclick}
>
  <div
    style:width="{gutter + across.length}px"
    style:height="{HEADING + down.length}px"
    style:min-width="100%"
  >
    <div class="view" style:width="{width}px" style:height="{Math.min(height, HEADING + down.length)}px">
      <div class="line headings" role="row" aria-rowindex="1">
        <div class="gutter" role="columnheader" aria-colindex="1">
          <span class="visually-hidden">Row</span>
        </div>
        {#each shown as c (c)}
          <div
            class="cell"
            class:chosen={c === column}
            class:active={row < 0 && c === column}
            role="columnheader"
            {...cellAttributes(-1, c)}
          >
            <GridHeading
              heading={headings[c]}
              profile={cache.profile(c)}
              rows={cache.rows}
              noticed={noticed.has(headings[c].name)}
            />
          </div>
        {/each}
      </div>
      <div role="rowgroup" style:margin-top="{down.shift}px">
        {#each indicesIn(down) as r (r)}
          <div class="line" role="row" aria-rowindex={r + 2}>
            <div class="gutter" role="rowheader" aria-colindex="1">{formatCount(r + 1)}</div>
            {#each shown as c (c)}
              {@const text = cache.cell(r, c)}
              <div
                class={[
                  'cell',
                  headings[c].kind,
                  { missing: text === null, active: r === row && c === column },
                ]}
                role="gridcell"
                title={text && text.length > 14 ? text : undefined}
                {...cellAttributes(r, c)}
              >
                {text === null ? 'missing' : text}
              </div>
            {/each}
          </div>
        {/each}
      </div>
    </div>
  </div>
</div>

<style>
  .grid {
    min-height: 0;
    flex: 1;
    overflow: auto;
    background: var(--surface);
    contain: strict;
    cursor: default;
    font-size: var(--text-sm);
    outline: none;
    overflow-anchor: none;
  }
  .view {
    position: sticky;
    top: 0;
    left: 0;
    overflow: clip;
  }
  .line {
    display: flex;
    height: var(--row);
    line-height: var(--row);
  }
  .cell,
  .gutter {
    flex: none;
    padding: 0 10px;
    border: solid var(--line);
    border-width: 0 1px 1px 0;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .cell {
    width: var(--cell);
  }
  .gutter {
    z-index: 1;
    width: var(--gutter);
    margin-right: var(--shift);
    background: var(--page);
    color: var(--muted);
    font-size: var(--text-xs);
  }
  .gutter,
  .numeric,
  .date {
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  .missing {
    background: var(--warning-soft);
    color: var(--warning);
    font-size: var(--text-xs);
  }
  .headings {
    position: relative;
    z-index: 2;
    height: var(--heading);
    background: var(--surface);
    line-height: 20px;
  }
  .headings > * {
    padding-top: var(--space-2);
    border-bottom-color: var(--line-button);
  }
  .headings .cell {
    cursor: pointer;
  }
  .headings .cell:hover {
    background: var(--page);
  }
  .headings .cell.chosen {
    background: var(--accent-soft);
  }
  .grid:focus .active {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
</style>
