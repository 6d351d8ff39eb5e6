<!-- A table of results, with sorting, search and pages. The first column names the row. -->
<script lang="ts" generics="Row">
  import Button from './Button.svelte';
  import Icon from './Icon.svelte';
  import SearchInput from './SearchInput.svelte';
  import { sortRows, type TableColumn } from './table-column';

  interface Props {
    /** For screen readers. */
    caption: string;
    columns: readonly TableColumn<Row>[];
    rows: readonly Row[];
    /** The label of a search box, which looks in the columns that are not numeric. */
    search?: string;
    pageSize?: number;
    highlight?: (row: Row) => boolean;
    empty?: string;
  }

  let {
    caption,
    columns,
    rows,
    search,
    pageSize = 25,
    highlight,
    empty = 'Nothing to show.',
  }: Props = $props();

  let query = $state('');
  let sort = $state<{ place: number; descending: boolean }>();

  const sorted = $derived.by(() => {
    const sortBy = sort && columns[sort.place]?.sortBy;
    return sort && sortBy ? sortRows(rows, sortBy, sort.descending) : rows;
  });
  const found = $derived.by(() => {
    const wanted = query.trim().toLowerCase();
    if (!wanted) return sorted;
    const worded = columns.filter(({ numeric }) => !numeric);
    return sorted.filter((row) => worded.some(({ text }) => text(row).toLowerCase().includes(wanted)));
  });
  // A new search or order starts again at the first page.
  let start = $derived(found && 0);
  const end = $derived(Math.min(found.length, start + pageSize));

  /** Ascending, descending, then the table's own order. */
  function cycle(place: number) {
    if (sort?.place !== place) sort = { place, descending: false };
    else sort = sort.descending ? undefined : { place, descending: true };
  }

  const count = (value: number) => value.toLocaleString('en-GB');
</script>

{#snippet heading(column: TableColumn<Row>)}
  <span>
    {column.label}
    {#if column.term}<span class="term">{column.term}</span>{/if}
  </span>
{/snippet}

<div class="table stack">
  {#if search}<div class="search"><SearchInput label={search} bind:value={query} /></div>{/if}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (a region that scrolls must be reachable by keyboard) -->
  <div class="scroll" role="group" aria-label={caption} tabindex="0">
    <table>
      <caption class="visually-hidden">{caption}</caption>
      <thead>
        <tr>
          {#each columns as column, place (place)}
            {@const order = sort?.place === place ? sort : undefined}
            <th
              scope="col"
              class:numeric={column.numeric}
              aria-sort={order && (order.descending ? 'descending' : 'ascending')}
            >
              {#if column.sortBy}
                <button type="button" onclick={() => cycle(place)}>
                  {@render heading(column)}
                  {#if order}<Icon name={order.descending ? 'down' : 'up'} size={12} />{/if}
                </button>
              {:else}
                {@render heading(column)}
              {/if}
            </th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each found.slice(start, end) as row, index (index)}
          <tr class:highlight={highlight?.(row)}>
            {#each columns as column, place (place)}
              <svelte:element
                this={place === 0 ? 'th' : 'td'}
                scope={place === 0 ? 'row' : undefined}
                class:numeric={column.numeric}
              >
                {#if column.cell}{@render column.cell(row)}{:else}<bdi>{column.text(row)}</bdi>{/if}
              </svelte:element>
            {/each}
          </tr>
        {:else}
          <tr>
            <td class="muted" colspan={columns.length}>{query ? `Nothing matches “${query}”.` : empty}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  {#if found.length > pageSize}
    <div class="row pages">
      <span class="muted small figures" role="status">
        {count(start + 1)} to {count(end)} of {count(found.length)}
      </span>
      <Button
        size="small"
        icon="left"
        label="Previous page"
        disabled={start === 0}
        onclick={() => (start -= pageSize)}
      />
      <Button
        size="small"
        icon="right"
        label="Next page"
        disabled={end === found.length}
        onclick={() => (start += pageSize)}
      />
    </div>
  {/if}
</div>

<style>
  .table {
    gap: var(--space-3);
  }
  .search {
    max-width: 300px;
  }
  .scroll {
    position: relative;
    overflow-x: auto;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    font-size: var(--text-sm);
  }
  th,
  td {
    padding: 7px 10px;
    border-bottom: 1px solid var(--line);
    font-weight: 400;
    overflow-wrap: break-word;
    text-align: left;
  }
  tbody th {
    min-width: 9em;
    max-width: 320px;
    font-weight: 500;
  }
  thead th {
    border-color: var(--line-button);
    font-weight: 600;
    line-height: 1.3;
    vertical-align: top;
  }
  .term {
    display: block;
    white-space: nowrap;
    color: var(--muted);
    font-size: var(--text-xs);
    font-weight: 400;
  }
  .numeric {
    text-align: right;
  }
  tbody .numeric {
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  th button {
    display: inline-flex;
    align-items: baseline;
    padding: 0;
    border: 0;
    background: none;
    gap: var(--space-1);
    text-align: inherit;
  }
  th button:hover {
    color: var(--accent);
  }
  .highlight {
    background: var(--accent-soft);
  }
  .pages {
    justify-content: end;
  }
</style>
