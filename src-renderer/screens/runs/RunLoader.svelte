<!-- Fetches a run's content for its child, and shows the wait or the failure meanwhile. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { RunContent, RunSummary } from '../../../src-main/app/contract';
  import EmptyState from '../../components/EmptyState.svelte';
  import { provideFigureRun } from '../../components/figure-source';
  import Loading from '../../components/Loading.svelte';
  import { fetchRun } from '../../state/fetch-run';

  let { run, children }: { run: RunSummary; children: Snippet<[RunContent]> } = $props();

  const { id, compared } = $derived(run);
  const request = $derived(fetchRun(id, compared));
  provideFigureRun(() => id);
</script>

{#await request}
  <Loading label="Opening the run" />
{:then reply}
  {#if reply.ok}
    {#key reply.value}{@render children(reply.value)}{/key}
  {:else}
    <EmptyState icon="error" tone="error" title="This run could not be opened">
      {reply.error.message}
    </EmptyState>
  {/if}
{/await}
