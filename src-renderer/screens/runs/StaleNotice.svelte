<script lang="ts">
  import type { RunSummary } from '../../../src-main/app/contract';
  import Button from '../../components/Button.svelte';
  import Callout from '../../components/Callout.svelte';
  import { app } from '../../state/app.svelte';
  import { attempt } from '../../state/bridge.svelte';
  import { view } from '../../state/view.svelte';

  let { run }: { run: RunSummary } = $props();

  const { data, settings } = $derived(run.stale);
  const what = $derived(data && settings ? 'data and settings' : data ? 'data' : 'settings');
</script>

{#if data || settings}
  <Callout tone={data ? 'warning' : 'info'}>
    <strong>The {what} {settings ? 'have' : 'has'} changed since this run.</strong>
    It still shows what was found then.
    {#snippet actions()}
      <Button
        size="small"
        disabled={app.job !== undefined}
        onclick={() => attempt('run:restore', { runId: run.id })}
      >
        Restore its {what}
      </Button>
      <Button size="small" onclick={() => view.show('question')}>Go to the question</Button>
    {/snippet}
  </Callout>
{/if}
