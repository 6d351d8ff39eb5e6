<script lang="ts">
  import { isDoubt } from '../../../src-core/table/doubts';
  import type { Notice } from '../../../src-core/table/table';
  import type { Example } from '../../../src-main/app/contract';
  import Callout from '../../components/Callout.svelte';
  import NoticeList from './NoticeList.svelte';

  interface Props {
    notices: readonly Notice[];
    example?: Example;
    onshow: (column: string) => void;
  }

  let { notices, example, onshow }: Props = $props();

  const suspected = $derived(notices.filter(isDoubt));
  const others = $derived(notices.filter((notice) => !isDoubt(notice)));
</script>

{#if example}
  <Callout title={example.simulated ? 'A simulated example' : 'An example with real data'}>
    {example.description}
    {#if example.credit}<p class="credit muted">{example.credit}</p>{/if}
  </Callout>
{/if}
{#if notices.length > 0}
  <p class="muted small">
    What NVSD decided in reading the file. Overrule anything that is wrong. Rows are numbered as in your file,
    not as in the grid.
  </p>
  {#if suspected.length > 0}
    <Callout tone="warning" title="Check these first"><NoticeList notices={suspected} {onshow} /></Callout>
  {/if}
  {#if others.length > 0}<NoticeList notices={others} {onshow} />{/if}
{:else}
  <div>
    <h2>Read as it stands</h2>
    <p class="muted small">
      No value was changed or dropped. Click a column’s heading to check or correct its kind.
    </p>
  </div>
{/if}

<style>
  .credit {
    margin-top: var(--space-2);
    font-size: var(--text-xs);
  }
  h2 {
    margin-bottom: 2px;
    font-size: var(--text-md);
  }
</style>
