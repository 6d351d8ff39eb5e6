<script lang="ts">
  import type { AppState } from '../../src-main/app/contract';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import DataScreen from '../screens/data/DataScreen.svelte';
  import PlanningScreen from '../screens/planning/PlanningScreen.svelte';
  import QuestionScreen from '../screens/question/QuestionScreen.svelte';
  import ReportScreen from '../screens/report/ReportScreen.svelte';
  import ResultsScreen from '../screens/results/ResultsScreen.svelte';
  import CompareRunsScreen from '../screens/runs/CompareRunsScreen.svelte';
  import WelcomeScreen from '../screens/welcome/WelcomeScreen.svelte';
  import { view } from '../state/view.svelte';

  let { state }: { state: AppState } = $props();

  const project = $derived(state.project);
  const place = $derived(`${project?.id} ${view.screen}`);

  /** A keyboard and a screen reader start each screen at its title. */
  const focusTitle = (main: HTMLElement) => main.querySelector<HTMLElement>('h1')?.focus();
</script>

{#key place}
  <main {@attach focusTitle}>
    <svelte:boundary onerror={(error) => console.error(error)}>
      {#if view.screen === 'planning'}
        <PlanningScreen />
      {:else if !project}
        <WelcomeScreen {state} />
      {:else if view.screen === 'question'}
        <QuestionScreen {project} />
      {:else if view.screen === 'results'}
        <ResultsScreen />
      {:else if view.screen === 'report'}
        <ReportScreen {project} />
      {:else if view.screen === 'compare-runs'}
        <CompareRunsScreen runs={project.runs} />
      {:else}
        <DataScreen {project} />
      {/if}

      {#snippet failed(error, reset)}
        <EmptyState icon="error" tone="error" title="This screen could not be shown">
          The fault is NVSD’s, and your project is unharmed. {String(error)}
          {#snippet actions()}<Button onclick={reset}>Try again</Button>{/snippet}
        </EmptyState>
      {/snippet}
    </svelte:boundary>
  </main>
{/key}

<style>
  main {
    position: relative;
    overflow: clip;
    min-width: 0;
    flex: 1;
  }
</style>
