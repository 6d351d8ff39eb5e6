<script lang="ts">
  import type { Caution, Plan } from '../../../src-core/analysis/result';
  import { countOf, listOf } from '../../../src-core/figures/format';
  import { labelled, withLabels } from '../../../src-core/steps/labels';
  import type { Notice } from '../../../src-core/table/table';
  import type { ColumnHeading } from '../../../src-main/app/contract';
  import Button from '../../components/Button.svelte';
  import Callout from '../../components/Callout.svelte';
  import Card from '../../components/Card.svelte';
  import Loading from '../../components/Loading.svelte';
  import { withoutFlags } from '../../components/without-flags';
  import { question } from '../../state/question.svelte';
  import { view } from '../../state/view.svelte';
  import { codesWarning, isSuspectedCode } from '../data/suspected-codes';
  import FlowSummary from './FlowSummary.svelte';
  import type { PlanPreview } from './plan-preview.svelte';
  import { codeRemedies, droppedForGaps, remediesFor, type Remedy } from './remedies';
  import Remedies from './Remedies.svelte';
  import { asCandidates, asGroup, strayNames } from './roles';

  interface Props {
    preview: PlanPreview;
    columns: readonly ColumnHeading[];
    notices: readonly Notice[];
  }

  let { preview, columns, notices }: Props = $props();

  const settings = $derived(question.settings);
  const strays = $derived(strayNames(settings, columns));
  const codes = $derived(preview.plan && codesWarning(notices, preview.plan));

  function remediesOf(caution: Caution, plan: Plan): Remedy[] {
    const { code, columns: names = [] } = caution;
    if (code === 'repeated-identifiers')
      return [{ label: `Group by ${names[0]}`, settings: asGroup(settings, names[0]) }];
    if (code !== 'nearly-the-outcome') return remediesFor(caution, plan, settings);
    const named = new Set(names);
    const patch = asCandidates(
      settings,
      columns.filter(({ name }) => named.has(name)),
      false,
    );
    return [{ label: names.length > 1 ? 'Leave them out' : 'Leave it out', settings: patch }];
  }
</script>

<Card title="What will happen">
  <div class="stack" style:--gap="var(--space-3)" role="status" aria-busy={preview.outOfDate}>
    {#if strays.names.length > 0}
      <Callout tone="error" title="The data has changed">
        The question names {listOf(strays.names, 3)}, which the table no longer has in a usable form.
        {#snippet actions()}
          <Button size="small" onclick={() => question.change(strays.patch)}>Take out of the question</Button>
        {/snippet}
      </Callout>
    {:else if settings.outcome === undefined}
      <p class="muted">Choose an outcome to see which rows and columns will be analysed.</p>
    {:else if preview.problem !== undefined}
      <Callout tone="error" title="This cannot be run yet">{withoutFlags(preview.problem)}</Callout>
    {:else if preview.plan}
      {@const { plan } = preview}
      {@const advice = view.goal === 'modules' ? [] : [...droppedForGaps(plan), ...(plan.advice ?? [])]}
      <FlowSummary plan={labelled(plan)} />
      {#if codes}
        <Callout tone="warning">
          {codes}
          <Remedies remedies={codeRemedies(notices)}>
            <Button size="small" onclick={() => view.show('data')}>
              {notices.some(isSuspectedCode) ? 'Check the codes' : 'Check the data'}
            </Button>
          </Remedies>
        </Callout>
      {/if}
      <!-- The offer of a follow-up time stands beside the outcome. -->
      {#each [...plan.cautions.filter(({ remedy }) => remedy?.time === undefined), ...advice] as caution (caution.code)}
        <Callout tone={advice.includes(caution) ? 'info' : 'warning'}>
          {withLabels(caution, plan.labels).message}
          <Remedies remedies={remediesOf(caution, plan)} />
        </Callout>
      {/each}
    {:else}
      <Loading label="Checking the data" />
    {/if}
  </div>
  {#if notices.length > 0}
    <div>
      <Button variant="link" size="small" onclick={() => view.show('data')}>
        Check {countOf(notices.length, 'import decision')}
      </Button>
    </div>
  {/if}
</Card>

<style>
  [aria-busy='true'] {
    opacity: 0.6;
    transition: opacity 0s 0.5s;
  }
</style>
