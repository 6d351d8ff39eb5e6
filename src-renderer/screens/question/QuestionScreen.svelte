<script lang="ts">
  import { modelsFor } from '../../../src-core/analysis/plan';
  import { kindOf } from '../../../src-core/outcomes/kinds';
  import type { ProjectState } from '../../../src-main/app/contract';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Loading from '../../components/Loading.svelte';
  import Page from '../../components/Page.svelte';
  import { app } from '../../state/app.svelte';
  import { columns } from '../../state/columns.svelte';
  import { question } from '../../state/question.svelte';
  import { startRun } from '../../state/start-run';
  import { view } from '../../state/view.svelte';
  import AdvancedSettings from './AdvancedSettings.svelte';
  import CandidatesCard from './CandidatesCard.svelte';
  import GoalCard from './GoalCard.svelte';
  import { kindIn } from './outcome-choices';
  import { OutcomeReader } from './outcome-reading.svelte';
  import OutcomeCard from './OutcomeCard.svelte';
  import { PlanPreview } from './plan-preview.svelte';
  import PlanSummary from './PlanSummary.svelte';
  import StructureCard from './StructureCard.svelte';

  let { project }: { project: ProjectState } = $props();

  /** A clinical table seldom has this many measurements, and an expression matrix seldom fewer. */
  const MATRIX_COLUMNS = 500;

  const preview = new PlanPreview();
  const reader = new OutcomeReader();
  const askedForModules = $derived(view.goal === 'modules');
  const offersModules = $derived(
    view.modulesAsked ||
      project.data.files.probes !== undefined ||
      (columns.list ?? []).filter(({ kind }) => kind === 'numeric').length >= MATRIX_COLUMNS,
  );
  // Among thousands of genes, the outcome and the covariates are in the sample sheet.
  const samplesFirst = $derived(
    (columns.list ?? []).toSorted((a, b) => Number(b.origin === 'samples') - Number(a.origin === 'samples')),
  );
  const canRun = $derived(
    project.data.table !== undefined &&
      question.settings.outcome !== undefined &&
      (preview.outOfDate || preview.problem === undefined) &&
      reader.picking === undefined &&
      !app.job,
  );
</script>

<Page
  title="Question"
  subtitle={app.job ? 'Another run can start when the present work ends' : 'Only the outcome is needed'}
>
  {#snippet actions()}
    <Button variant="primary" icon="run" disabled={!canRun} onclick={startRun}>
      {askedForModules ? 'Find gene modules' : 'Find variables'}
    </Button>
  {/snippet}

  {#if !project.data.table}
    <EmptyState icon="table" title="The file has not been read yet">
      There is a question about it to answer first.
      {#snippet actions()}<Button onclick={() => view.show('data')}>Go to the data</Button>{/snippet}
    </EmptyState>
  {:else if columns.list}
    <div class="question">
      <OutcomeCard {reader} columns={samplesFirst} plan={preview.plan} />
      <div class="plan">
        <PlanSummary {preview} columns={columns.list} notices={project.data.table.notices} />
      </div>
      <div class="stack">
        {#if offersModules}<GoalCard />{/if}
        <CandidatesCard columns={samplesFirst} plan={preview.plan} />
        <StructureCard columns={samplesFirst} />
        <AdvancedSettings
          risk={preview.plan && kindOf(preview.plan.outcome).settings.includes('threshold')}
          models={reader.reading && modelsFor({ kind: kindIn(question.settings, reader.reading) })}
        />
      </div>
    </div>
  {:else}
    <Loading label="Opening the table" />
  {/if}
</Page>

<style>
  .question {
    display: grid;
    align-items: start;
    gap: var(--space-4);
    grid-template: auto 1fr / minmax(0, 1fr) clamp(290px, 30%, 400px);
  }
  .plan {
    position: sticky;
    top: var(--space-5);
    grid-area: 1 / 2 / span 2;
  }
  @container page (max-width: 720px) {
    .question {
      grid-template: none / minmax(0, 1fr);
    }
    .plan {
      position: static;
      grid-area: auto;
    }
  }
</style>
