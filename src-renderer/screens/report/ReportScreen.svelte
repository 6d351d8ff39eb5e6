<script lang="ts">
  import { untrack } from 'svelte';
  import { hasModel, reportOf } from '../../../src-core/runs/registry';
  import type { ProjectState } from '../../../src-main/app/contract';
  import Button from '../../components/Button.svelte';
  import Page from '../../components/Page.svelte';
  import { attempt, confirmSaved } from '../../state/bridge.svelte';
  import { view } from '../../state/view.svelte';
  import NoRuns from '../runs/NoRuns.svelte';
  import RunLoader from '../runs/RunLoader.svelte';
  import StaleNotice from '../runs/StaleNotice.svelte';
  import DetailsForm from './DetailsForm.svelte';
  import SectionChoice from './SectionChoice.svelte';
  import { exportChoice, exportReport, FORMAT_TEXTS } from './export-choice.svelte';
  import ExportOptions from './ExportOptions.svelte';
  import Paper from './Paper.svelte';

  let { project }: { project: ProjectState } = $props();

  /** The preview waits for a pause in the typing. */
  const PAUSE_MS = 200;

  const run = $derived(view.run);
  const stored = $derived(JSON.stringify(project.report));
  let previewed = $state(untrack(() => stored));
  $effect(() => {
    const details = stored;
    const timer = setTimeout(() => (previewed = details), PAUSE_MS);
    return () => clearTimeout(timer);
  });

  async function exportRows(runId: string) {
    confirmSaved(await attempt('report:export-rows', { runId }));
  }
</script>

<Page title="Report" subtitle={run && `Of ${run.name}`} fill={run !== undefined}>
  {#snippet actions()}
    {#if run}
      <Button variant="primary" icon="save" onclick={() => exportReport(run.id)}>
        Export {FORMAT_TEXTS[exportChoice.format].button}…
      </Button>
    {/if}
  {/snippet}

  {#if run}
    <div class="report">
      <div class="panel stack">
        <DetailsForm details={project.report} />
        {#if hasModel(run)}<SectionChoice leaveOut={project.report.leaveOut} />{/if}
        <hr />
        <ExportOptions />
        {#if hasModel(run)}
          <hr />
          <div>
            <Button variant="link" onclick={() => exportRows(run.id)}>Export each row’s prediction…</Button>
            <p class="muted small">That file holds your identifiers. The report holds none.</p>
          </div>
        {/if}
      </div>
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (a region that scrolls must be reachable by keyboard) -->
      <div class="desk" role="region" aria-label="Preview" tabindex="0" data-scrolls>
        <div class="sheet stack">
          <StaleNotice {run} />
          <RunLoader {run}>
            {#snippet children(content)}<Paper report={reportOf(content, JSON.parse(previewed))} />{/snippet}
          </RunLoader>
        </div>
      </div>
    </div>
  {:else}
    <NoRuns
      icon="report"
      title="Nothing to report yet"
      text="A report is written from a run, with its methods, tables and figures."
    />
  {/if}
</Page>

<style>
  .report {
    display: flex;
    height: 100%;
    flex-direction: row-reverse;
  }
  .panel {
    width: clamp(270px, 24%, 380px);
    padding: var(--space-4);
    border-left: 1px solid var(--line);
    background: var(--surface);
    gap: var(--space-3);
    overflow-y: auto;
  }
  hr {
    width: 100%;
    border: 0;
    border-top: 1px solid var(--line);
    margin: var(--space-1) 0 0;
  }
  .desk {
    min-width: 0;
    flex: 1;
    padding: var(--space-5) var(--space-3) var(--space-5) var(--space-5);
    outline-offset: -2px;
    overflow-y: scroll;
  }
  .sheet {
    max-width: 820px;
    margin: 0 auto;
  }
  @container page (max-width: 680px) {
    .report {
      display: block;
      overflow-y: auto;
    }
    .panel {
      width: auto;
      border-left: 0;
    }
    .desk {
      padding: var(--space-3);
      overflow-y: visible;
    }
  }
</style>
