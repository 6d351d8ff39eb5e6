<script lang="ts">
  import { captionLead, type TableBlock } from '../../../src-core/report/document';
  import PlainTable from '../../components/PlainTable.svelte';

  let { block }: { block: TableBlock } = $props();
</script>

<div><PlainTable table={block.table} caption={captionLead(block.label, block.table.title)} /></div>

<style>
  div {
    font-size: 11.5px;
  }
</style>
