<!-- The table as it was understood. Only the cells in view exist. -->
<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { formatCount } from '../../../src-core/figures/format';
  import type { ColumnHeading } from '../../../src-main/app/contract';
  import Menu, { type MenuItem } from '../../components/Menu.svelte';
  import { indicesIn, virtualAxis } from '../../components/virtual-axis';
  import type { GridCache } from './grid-cache.svelte';
  import { moveInGrid, type GridPlace } from './grid-keys';
  import GridHeading from './GridHeading.svelte';
  import { readable } from './readable';

  interface Props {
    headings: readonly ColumnHeading[];
    cache: GridCache;
    /** The number of rows in the file, and of those that the filters keep. */
    rowsRead: number;
    rowsKept: number;
    /** The names of the columns that a notice concerns. */
    noticed: ReadonlySet<string>;
    column: number;
    /** A column's heading was clicked, or Enter pressed in the column. */
    oninspect: (byKeyboard: boolean) => void;
    /** The commands of a column, and of its cell in this row of the file. */
    menuOf: (heading: ColumnHeading, row?: number) => MenuItem[];
    oncorrect: (heading: ColumnHeading, row: number) => void;
  }

  let {
    headings,
    cache,
    rowsRead,
    rowsKept,
    noticed,
    column = $bindable(),
    oninspect,
    menuOf,
    oncorrect,
  }: Props = $props();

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

  const gutter = $derived(22 + 8 * formatCount(rowsRead).length);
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

  async function openMenu() {
    goTo({});
    left = scroller.scrollLeft;
    await tick();
    scroller.querySelector<HTMLElement>('.chosen [aria-haspopup]')?.click();
  }

  function correct() {
    const number = cache.mark(row)?.number;
    if (number) oncorrect(headings[column], number);
  }

  const inMenu = ({ target }: Event) => target instanceof Element && target.closest('[role=menu]') !== null;

  function onkeydown(event: KeyboardEvent) {
    if (inMenu(event)) return;
    const { key, shiftKey } = event;
    const size = { rows: cache.rows, columns: headings.length, page: Math.max(1, down.end - down.first - 2) };
    const place = moveInGrid(event, { row, column }, size);
    if (place) goTo(place);
    else if (key === 'Enter') oninspect(true);
    else if (key === 'F2') correct();
    else if (key === ' ' || key === 'ContextMenu' || (key === 'F10' && shiftKey)) void openMenu();
    else return;
    event.preventDefault();
  }

  /** Goes to the cell under the pointer, if there is one. */
  function goToPointer(event: MouseEvent): boolean {
    const { target } = event;
    const place = target instanceof Element && target.closest<HTMLElement>('[data-column]')?.dataset;
    if (!place || target.closest('button, [role=menu]')) return false;
    goTo({ row: Number(place.row), column: Number(place.column) });
    return true;
  }

  function oncontextmenu(event: MouseEvent) {
    event.preventDefault();
    if (goToPointer(event)) void openMenu();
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
  aria-label="The data. Arrow keys move; Enter shows the column’s details, Space its menu; F2 corrects a cell."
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
  onclick={(event) => goToPointer(event) && row < 0 && oninspect(false)}
  ondblclick={(event) => goToPointer(event) && correct()}
  {oncontextmenu}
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
          {@const { by, descending } = cache.order}
          {@const sorted = by === headings[c].name ? (descending ? 'descending' : 'ascending') : undefined}
          <div
            class="cell"
            class:chosen={c === column}
            class:active={row < 0 && c === column}
            role="columnheader"
            aria-sort={sorted}
            {...cellAttributes(-1, c)}
          >
            <GridHeading
              heading={headings[c]}
              profile={cache.profile(c)}
              rows={rowsKept}
              noticed={noticed.has(headings[c].name)}
              {sorted}
            >
              <!-- The grid keeps the focus, and opens the menu by a key. -->
              <Menu
                items={c === column ? menuOf(headings[c], cache.mark(row)?.number) : []}
                variant="quiet"
                size="small"
                icon="more"
                label="Commands for {headings[c].name}"
                tabindex={-1}
                onfocus={() => scroller.focus()}
                onopen={() => (column = c)}
              />
            </GridHeading>
          </div>
        {/each}
      </div>
      <div role="rowgroup" style:margin-top="{down.shift}px">
        {#each indicesIn(down) as r (r)}
          {@const mark = cache.mark(r)}
          {@const removal = mark?.removedBy ? `Left out by step ${mark.removedBy}` : undefined}
          <div class="line" class:removed={removal} role="row" aria-rowindex={r + 2}>
            <div class="gutter" role="rowheader" aria-colindex="1" title={removal}>
              {mark && formatCount(mark.number)}
              {#if removal}<span class="visually-hidden">{removal}</span>{/if}
            </div>
            {#each shown as c (c)}
              {@const text = cache.cell(r, c)}
              {@const short = text && headings[c].kind === 'numeric' ? readable(text) : text}
              <div
                class={[
                  'cell',
                  headings[c].kind,
                  {
                    computed: headings[c].sources,
                    missing: text === null,
                    active: r === row && c === column,
                  },
                ]}
                role="gridcell"
                title={text && (text !== short || text.length > 14) ? text : undefined}
                {...cellAttributes(r, c)}
              >
                {text === null ? 'missing' : short}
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
  .computed {
    background: color-mix(in srgb, var(--accent-soft) 45%, var(--surface));
  }
  .missing {
    background: var(--warning-soft);
    color: var(--warning);
    font-size: var(--text-xs);
  }
  .removed > * {
    background: var(--sunken);
    color: var(--muted);
    text-decoration: line-through;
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
  .headings .cell:not(:hover, .chosen) :global([aria-haspopup]) {
    opacity: 0;
  }
  .grid:focus .active {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
</style>
