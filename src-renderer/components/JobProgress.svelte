<!-- The stage of a long job, a bar, the time left and Cancel. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Progress } from '../../src-core/work/runner';
  import Button from './Button.svelte';
  import { timeLeft } from './time-left';

  interface Props {
    /** Undefined until the job first reports. */
    progress?: Progress;
    /** From `Date.now()`. Unless given, the moment this appeared. */
    startedAt?: number;
    /** The word on the button. */
    stop?: string;
    oncancel?: () => void;
  }

  const appearedAt = Date.now();
  let { progress, startedAt = appearedAt, stop = 'Cancel', oncancel }: Props = $props();

  let now = $state(appearedAt);
  $effect(() => {
    const timer = setInterval(() => (now = Date.now()), 500);
    return () => clearInterval(timer);
  });

  const percent = $derived(progress && Math.floor(progress.fraction * 100));
  // Stages go at different speeds, so the present one's is used as soon as it is known.
  const stage = $derived(progress?.stage);
  const entered = $derived({ stage, at: Date.now(), fraction: untrack(() => progress?.fraction ?? 0) });
  const left = $derived.by(() => {
    if (!progress) return undefined;
    const sinceEntered = (progress.fraction - entered.fraction) / (1 - entered.fraction || 1);
    return (
      timeLeft(sinceEntered, (now - entered.at) / 1000) ??
      timeLeft(progress.fraction, (now - startedAt) / 1000)
    );
  });
</script>

<div class="progress">
  <div class="gauge">
    <strong role="status">{progress?.stage ?? 'Starting'}</strong>
    <div class="track" role="progressbar" aria-label="Progress" aria-valuenow={percent}>
      <div class:waiting={!percent} style:width="{percent || 20}%"></div>
    </div>
    <p class="muted small figures">
      <span>{left ?? 'Estimating the time left'}</span>
      {#if percent !== undefined}<span>{percent}%</span>{/if}
    </p>
  </div>
  {#if oncancel}<Button onclick={() => oncancel()}>{stop}</Button>{/if}
</div>

<style>
  .progress {
    display: flex;
    align-items: center;
    gap: var(--space-5);
  }
  .gauge {
    display: grid;
    flex: 1;
    gap: var(--space-2);
  }
  .track {
    height: 6px;
    overflow: hidden;
    border-radius: 3px;
    background: var(--line);
  }
  .track div {
    height: 100%;
    border-radius: inherit;
    background: var(--accent);
    transition: width 0.2s;
  }
  .waiting {
    animation: sweep 1.4s ease-in-out infinite;
  }
  p {
    display: flex;
    justify-content: space-between;
  }
  @keyframes sweep {
    from {
      translate: -100%;
    }
    to {
      translate: 500%;
    }
  }
</style>
