<script lang="ts">
  import { countOf } from '../../../src-core/figures/format';
  import type { Recoverable } from '../../../src-main/app/contract';
  import Button from '../../components/Button.svelte';
  import Callout from '../../components/Callout.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import { timeText } from '../../components/time-text';
  import { attempt } from '../../state/bridge.svelte';

  let { work }: { work: Recoverable } = $props();

  let asking = $state(false);
</script>

<Callout tone="warning" title="Unsaved work was kept">
  NVSD closed before “<bdi>{work.name}</bdi>” was saved. It was last changed {timeText(work.changedAt)} and holds
  {countOf(work.runs, 'run')}.
  {#snippet actions()}
    <Button onclick={() => attempt('open:recovered', { id: work.id })}>Recover</Button>
    <Button variant="quiet" onclick={() => (asking = true)}>Discard…</Button>
  {/snippet}
</Callout>

{#if asking}
  <Dialog title="Discard the unsaved work?" onclose={() => (asking = false)}>
    <p>The changes to “<bdi>{work.name}</bdi>” since it was last saved will be lost.</p>
    {#snippet actions()}
      <Button onclick={() => (asking = false)}>Keep</Button>
      <Button variant="danger" onclick={() => attempt('recovered:discard', { id: work.id })}>Discard</Button>
    {/snippet}
  </Dialog>
{/if}
