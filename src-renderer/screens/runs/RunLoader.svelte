<!-- Fetches a run's content for its child, and shows the wait or the failure meanwhile. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Reply, RunContent, RunSummary } from '../../../src-main/app/contract';
  import EmptyState from '../../components/EmptyState.svelte';
  import { provideFigureRun } from '../../components/figure-source';
  import Loading from '../../components/Loading.svelte';
  import { app } from '../../state/app.svelte';
  import { fetchRun } from '../../state/fetch-run';
  import ValidationUnderWay from './ValidationUnderWay.svelte';
  import { provideProvisional } from './provisional';

  let { run, children }: { run: RunSummary; children: Snippet<[RunContent]> } = $props();

  const { id, compared } = $derived(run);
  const validating = $derived(app.validating === id);

  /** What is shown stays until the same run's newer content has come, so that the reader keeps their place. */
  let loaded = $state.raw<{ id: string; validating: boolean; reply: Reply<RunContent> }>();
  $effect(() => {
    let wanted = true;
    void fetchRun(id, compared, validating).then((reply) => wanted && (loaded = { id, validating, reply }));
    return () => (wanted = false);
  });
  const reply = $derived(loaded?.id === id ? loaded.reply : undefined);
  provideFigureRun(() => id);
  provideProvisional(() => loaded?.validating === true);
</script>

{#if validating}<ValidationUnderWay />{/if}
{#if !reply}
  <Loading label="Opening the run" />
{:else if reply.ok}
  {#key id}{@render children(reply.value)}{/key}
{:else}
  <EmptyState icon="error" tone="error" title="This run could not be opened">
    {reply.error.message}
  </EmptyState>
{/if}
