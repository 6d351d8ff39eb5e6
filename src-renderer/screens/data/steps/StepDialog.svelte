<!-- The frame of every form for a step: it shows what the step would do, and takes it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Span } from '../../../../src-core/steps/formula/error';
  import type { StepPreview } from '../../../../src-core/steps/preview';
  import type { Step } from '../../../../src-core/table/step';
  import Button from '../../../components/Button.svelte';
  import Callout from '../../../components/Callout.svelte';
  import Dialog from '../../../components/Dialog.svelte';
  import { withoutFlags } from '../../../components/without-flags';
  import { ask } from '../../../state/bridge.svelte';
  import { editing } from './editing.svelte';
  import StepOutcome from './StepOutcome.svelte';

  interface Props {
    title: string;
    /** Undefined while the form is incomplete; `lacking` then says what it needs. */
    step: Step | undefined;
    lacking: string;
    /** Is given the place of a mistake in the step's formula. */
    children: Snippet<[Span | undefined]>;
  }

  let { title, step, lacking, children }: Props = $props();

  const TYPING_MS = 200;
  const id = $props.id();
  const at = editing.editor?.at;

  let preview = $state.raw<{ of: string; shows: StepPreview }>();
  let insisted = $state(false);
  let saving = false;

  const key = $derived(JSON.stringify(step));
  const shows = $derived(step && preview?.shows);
  const current = $derived(preview?.of === key);

  async function check(step: Step, of: string) {
    const reply = await ask('steps:preview', { step, at });
    if (of === key) preview = { of, shows: reply.ok ? reply.value : { problem: reply.error.message } };
  }

  $effect(() => {
    const [wanted, of] = [step, key];
    if (!wanted) return;
    const timer = setTimeout(() => check(wanted, of), TYPING_MS);
    return () => clearTimeout(timer);
  });

  async function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    insisted = true;
    if (!step || saving) return;
    saving = true;
    const [taken, of] = [step, key];
    if (!current) await check(taken, of);
    if (preview?.of === of && 'record' in preview.shows) {
      const reply = await ask('steps:change', { at, steps: [taken] });
      // A later step may not go with it.
      if (reply.ok) editing.finish(taken);
      else preview = { of, shows: { problem: reply.error.message } };
    }
    saving = false;
  }
</script>

<Dialog {title} roomy onclose={() => editing.close()}>
  <form {id} class="stack" {onsubmit}>
    {@render children(current && shows && 'span' in shows ? shows.span : undefined)}
  </form>
  <div class="outcome" role="status" aria-busy={step !== undefined && !current}>
    {#if !step && insisted}
      <Callout tone="warning">{lacking}</Callout>
    {:else if !step}
      <p class="muted small">{lacking}</p>
    {:else if shows && 'problem' in shows}
      <Callout tone="warning">{withoutFlags(shows.problem)}</Callout>
    {:else if shows}
      <StepOutcome {...shows} />
    {/if}
  </div>
  {#snippet actions()}
    <Button onclick={() => editing.close()}>Cancel</Button>
    <Button variant="primary" type="submit" form={id}>
      {at === undefined ? 'Add the step' : 'Change the step'}
    </Button>
  {/snippet}
</Dialog>

<style>
  .outcome {
    min-height: 44px;
    flex: none;
  }
  form {
    flex: none;
  }
  [aria-busy='true'] {
    opacity: 0.6;
    transition: opacity 0s 0.5s;
  }
</style>
