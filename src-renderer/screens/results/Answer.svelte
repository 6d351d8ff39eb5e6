<script lang="ts">
  import type { AnalysisResult } from '../../../src-core/analysis/result';
  import { countOf } from '../../../src-core/figures/format';
  import { outcomeWords } from '../../../src-core/figures/outcomes/views';
  import { isGrave } from '../../../src-core/outcomes/question/cautions';
  import { possibleSentence } from '../../../src-core/report/further-findings';
  import { headline, performanceSentence } from '../../../src-core/report/headline';
  import { labelled, withLabels } from '../../../src-core/steps/labels';
  import type { Notice } from '../../../src-core/table/table';
  import Callout from '../../components/Callout.svelte';
  import Card from '../../components/Card.svelte';
  import { app } from '../../state/app.svelte';
  import { startRun } from '../../state/start-run';
  import { view } from '../../state/view.svelte';
  import { codesWarning } from '../data/suspected-codes';
  import { codeRemedies, remediesFor } from '../question/remedies';
  import Remedies from '../question/Remedies.svelte';
  import { provisional } from '../runs/provisional';

  interface Props {
    /** With the columns' names, which the remedies need. */
    result: AnalysisResult;
    notices: readonly Notice[];
    stale: boolean;
  }

  let { result: named, notices, stale }: Props = $props();

  const METHODS = {
    refined: 'Refined method: NVSD’s extension of the published one',
    published: 'The method as published (Yu 2018)',
  };

  const isProvisional = provisional();
  const result = $derived(labelled(named));
  const { flow, settings } = $derived(result);
  const all = $derived.by(() => {
    const codes = codesWarning(notices, named);
    const others = [...named.cautions, ...(named.advice ?? [])].filter(
      ({ code }) => !(isProvisional() && code === 'not-validated'),
    );
    return [
      ...(codes ? [{ message: codes, remedies: codeRemedies(notices), grave: false }] : []),
      ...others.map((caution) => ({
        message: caution.message,
        remedies: remediesFor(caution, named, named.settings),
        grave: isGrave(caution),
      })),
    ].map(({ message, remedies, grave }) => ({
      grave,
      ...withLabels({ message }, named.labels),
      remedies: stale || app.job ? [] : remedies,
    }));
  });
  const cautions = $derived(all.filter(({ grave }) => !grave));
  const facts = $derived(
    [
      countOf(flow.rowsAnalysed, 'row'),
      flow.groups !== undefined && countOf(flow.groups, 'patient'),
      outcomeWords(result).fact,
      METHODS[settings.method],
    ].filter(Boolean),
  );

  function runAgain() {
    view.goal = 'variables';
    void startRun();
  }
</script>

<section aria-label={isProvisional() ? 'The findings so far' : 'The answer'}>
  <Card>
    {#each all.filter(({ grave }) => grave) as { message, remedies } (message)}
      <Callout tone="warning" title="Read this first">
        {message}<Remedies {remedies} ontaken={runAgain} />
      </Callout>
    {/each}
    <div class="stack" style:--gap="var(--space-2)">
      <h2>{headline(result)}</h2>
      {#if result.possible?.length}<p>{possibleSentence(result)}</p>{/if}
      <p>
        {isProvisional()
          ? 'How well the model predicts new rows is not yet known.'
          : performanceSentence(result)}
      </p>
      <p class="muted small">{facts.join(' · ')}</p>
    </div>
    {#if cautions.length > 0}
      <Callout tone="warning">
        <ul class:single={cautions.length === 1} aria-label="Cautions">
          {#each cautions as { message, remedies } (message)}
            <li>{message}<Remedies {remedies} ontaken={runAgain} /></li>{/each}
        </ul>
        {#if cautions.some(({ remedies }) => remedies.length > 0)}<p class="again muted small">
            A remedy starts a new run, and keeps this one.
          </p>{/if}
      </Callout>
    {/if}
  </Card>
</section>

<style>
  .again {
    margin-top: var(--space-2);
  }
  h2 {
    max-width: 72ch;
    font-size: var(--text-xl);
    letter-spacing: -0.015em;
  }
  ul {
    display: grid;
    padding-left: var(--space-4);
    gap: var(--space-1);
  }
  .single {
    padding: 0;
    list-style: none;
  }
</style>
