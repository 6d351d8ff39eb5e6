<!-- The buttons under a warning. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Button from '../../components/Button.svelte';
  import { ask, showFailure } from '../../state/bridge.svelte';
  import { question } from '../../state/question.svelte';
  import { changeOptions } from '../data/change-options';
  import type { Remedy } from './remedies';

  interface Props {
    remedies: readonly Remedy[];
    ontaken?: () => unknown;
    children?: Snippet;
  }

  let { remedies, ontaken, children }: Props = $props();

  async function take({ settings, steps = [], options }: Remedy, button: HTMLElement) {
    // The change takes this component away, and its properties with it.
    const [next, main] = [ontaken, button.closest('main')];
    if (settings) await question.change(settings);
    else if (steps.length === 0) await changeOptions(options ?? {});
    else {
      const reply = await ask('steps:change', { steps, options });
      if (!reply.ok) return showFailure(reply.error);
    }
    main?.querySelector('h1')?.focus({ preventScroll: true });
    next?.();
  }
</script>

{#if remedies.length > 0 || children}
  <div class="row">
    {#each remedies as remedy (remedy.label)}
      <Button size="small" onclick={(event) => take(remedy, event.currentTarget)}>{remedy.label}</Button>
    {/each}
    {@render children?.()}
  </div>
{/if}

<style>
  .row {
    margin-top: var(--space-2);
  }
</style>
