<script lang="ts">
  import { tick } from 'svelte';
  import Button from '../../components/Button.svelte';
  import Callout from '../../components/Callout.svelte';
  import HelpButton from '../../components/HelpButton.svelte';
  import Page from '../../components/Page.svelte';
  import RunningJob from '../../components/RunningJob.svelte';
  import { app } from '../../state/app.svelte';
  import { plan } from './plan.svelte';
  import PlanningForm from './PlanningForm.svelte';
  import PlanningView from './PlanningView.svelte';

  let answer = $state<HTMLElement>();

  async function showAnswer() {
    await tick();
    answer?.focus({ preventScroll: true });
    answer?.scrollIntoView({ block: 'start' });
  }

  async function simulate() {
    const finished = plan.simulate();
    await showAnswer();
    await finished;
    // Someone who has gone back to the form keeps their place.
    if (!document.activeElement?.matches('input, select')) await showAnswer();
  }
</script>

<Page
  title="Plan a study"
  subtitle="With this many patients and candidates, how often would effects of this size be found?"
>
  {#snippet actions()}
    <HelpButton topic="planning" about="planning a study" />
    <Button
      variant="primary"
      icon="run"
      disabled={plan.running || app.job !== undefined || plan.conflict !== undefined}
      onclick={simulate}
    >
      Simulate
    </Button>
  {/snippet}

  {#if plan.conflict}<Callout tone="error">{plan.conflict}</Callout>{/if}
  {#if app.job && !plan.running}
    <Callout>Another analysis is running. You can simulate when it has finished.</Callout>
  {/if}
  <PlanningForm />

  {#if plan.running || plan.failure || plan.result}
    <section class="stack answer" aria-label="Result of the simulation" tabindex="-1" bind:this={answer}>
      {#if plan.running}
        <RunningJob />
      {:else}
        {#if plan.failure}<Callout tone="error" title="The simulation failed">{plan.failure}</Callout>{/if}
        {#if plan.outdated}
          <Callout tone="warning">
            This result is for your earlier assumptions. Choose Simulate to bring it up to date.
          </Callout>
        {/if}
        {#if plan.result}<PlanningView result={plan.result} />{/if}
      {/if}
    </section>
  {/if}
</Page>

<style>
  .answer {
    scroll-margin-top: var(--space-5);
    outline: none;
  }
</style>
