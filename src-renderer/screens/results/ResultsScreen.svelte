<script lang="ts">
  import { labelled } from '../../../src-core/steps/labels';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Icon from '../../components/Icon.svelte';
  import Page from '../../components/Page.svelte';
  import { timeText } from '../../components/time-text';
  import { view } from '../../state/view.svelte';
  import ModulesView from '../modules/ModulesView.svelte';
  import NoRuns from '../runs/NoRuns.svelte';
  import RunLoader from '../runs/RunLoader.svelte';
  import StaleNotice from '../runs/StaleNotice.svelte';
  import AnalysisView from './AnalysisView.svelte';
  import RunUnderWay from './RunUnderWay.svelte';
  import SectionMenu from './SectionMenu.svelte';

  const failed = $derived(view.failedRun);
  const run = $derived(view.watchingRun || failed ? undefined : view.run);
  const subtitle = $derived(
    view.watchingRun
      ? 'You can look at the data or at earlier runs meanwhile'
      : run && `${run.name} · ${timeText(run.createdAt)}`,
  );
</script>

<Page title="Results" {subtitle} subject={run?.id}>
  {#snippet actions()}
    {#if run}
      <SectionMenu />
      <Button variant="primary" onclick={() => view.show('report')}>
        Make a report <Icon name="next" />
      </Button>
    {/if}
  {/snippet}

  {#if view.watchingRun}
    <RunUnderWay />
  {:else if failed}
    <EmptyState icon="error" tone="error" title="The run did not finish">
      {failed.failure.message}
      {#snippet actions()}
        {#if failed.failure.kind !== 'input'}<Button variant="primary" onclick={failed.retry}>
            Try again
          </Button>{/if}
        <Button onclick={() => view.show('question')}>Back to the question</Button>
      {/snippet}
    </EmptyState>
  {:else if run}
    <div class="stack">
      <StaleNotice {run} />
      <RunLoader {run}>
        {#snippet children(content)}
          {#if content.kind === 'analysis'}
            <AnalysisView
              {run}
              result={content.result}
              notices={content.notices}
              comparison={content.comparison}
            />
          {:else if content.kind === 'modules'}
            <div class="stack" style:--gap="var(--space-6)">
              <ModulesView result={labelled(content.result)} />
            </div>
          {:else}
            {content satisfies never}
          {/if}
        {/snippet}
      </RunLoader>
    </div>
  {:else}
    <NoRuns
      icon="chart"
      title="No results yet"
      text="Choose an outcome, and NVSD finds the variables that relate to it."
    />
  {/if}
</Page>
<p class="visually-hidden" role="status">{run ? `Showing the results of ${run.name}` : ''}</p>
