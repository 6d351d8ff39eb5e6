<!-- A table of the document model, set as a journal would. -->
<script lang="ts">
  import { cellText, type DataTable, withWholeBrackets } from '../../src-core/figures/data-table';

  let { table, caption }: { table: DataTable; caption?: string } = $props();

  const { title, columns, rows, note, indented } = $derived(table);
</script>

<div>
  <table aria-label={caption ?? title}>
    {#if caption}<caption>{caption}</caption>{/if}
    <thead>
      <tr>
        {#each columns as { heading, numeric }, index (index)}
          <svelte:element this={heading ? 'th' : 'td'} class:numeric>{heading}</svelte:element>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as row, index (index)}
        <tr class:indented={indented?.includes(index)}>
          {#each row as cell, place (place)}
            <td class:numeric={columns[place].numeric}><bdi>{withWholeBrackets(cellText(cell))}</bdi></td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
  {#if note}<p class="muted">{note}</p>{/if}
</div>

<style>
  table {
    width: 100%;
    border-block: 1px solid var(--text);
    border-collapse: collapse;
  }
  caption {
    padding-bottom: 6px;
    font-weight: 600;
    text-align: left;
  }
  th,
  td {
    padding: var(--space-1) 6px;
    border-top: 1px solid var(--line);
    text-align: left;
    vertical-align: top;
  }
  thead > * > * {
    border-block: 1px solid var(--text);
    font-weight: 600;
    vertical-align: bottom;
  }
  td:not(.numeric) {
    min-width: 9ch;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
  td:first-child:not(.numeric) {
    min-width: 17ch;
  }
  .indented td:first-child {
    padding-left: 18px;
  }
  .numeric {
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  p {
    padding-top: 6px;
  }
</style>
