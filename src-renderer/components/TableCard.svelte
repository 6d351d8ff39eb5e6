<!-- A table of the report on its own card, ready to copy into a manuscript. -->
<script lang="ts">
  import type { DataTable } from '../../src-core/figures/data-table';
  import { messages } from '../state/messages.svelte';
  import Button from './Button.svelte';
  import Card from './Card.svelte';
  import { copyTable } from './copy-table';
  import HelpButton from './HelpButton.svelte';
  import PlainTable from './PlainTable.svelte';

  let { table, help }: { table: DataTable; help?: string } = $props();

  async function copy() {
    try {
      await copyTable(table);
      messages.confirm('Table copied');
    } catch {
      messages.fail('The table could not be put on the clipboard. Export the report for Word instead.');
    }
  }
</script>

<Card title={table.title} level={3}>
  {#snippet actions()}
    <Button variant="quiet" size="small" icon="copy" label="Copy table: {table.title}" onclick={copy} />
    {#if help}<HelpButton topic={help} about={table.title} />{/if}
  {/snippet}
  <div class="small"><PlainTable {table} /></div>
</Card>

<style>
  div :global(p) {
    font-size: var(--text-xs);
  }
</style>
