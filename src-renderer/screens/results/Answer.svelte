<script lang="ts">
  import type { AnalysisResult } from '../../../src-core/analysis/result';
  import { countOf } from '../../../src-core/figures/format';
  import { outcomeWords } from '../../../src-core/figures/outcomes/views';
  import { headline, performanceSentence } from '../../../src-core/report/headline';
  import type { Notice } from '../../../src-core/table/table';
  import Callout from '../../components/Callout.svelte';
  import Card from '../../components/Card.svelte';
  import { codesWarning } from '../data/suspected-codes';

  let { result, notices }: { result: AnalysisResult; notices: readonly Notice[] } = $props();

  const METHODS = {
    refined: 'Refined method: NVSD’s extension of the published one',
    published: 'The method as published (Yu 2018)',
  };

  const { flow, settings } = $derived(result);
  const cautions = $derived(
    [codesWarning(notices, result) ?? [], result.cautions.map(({ message }) => message)].flat(),
  );
  const facts = $derived(
    [
      countOf(flow.rowsAnalysed, 'row'),
      flow.groups !== undefined && countOf(flow.groups, 'patient'),
      outcomeWords(result).fact,
      METHODS[settings.method],
    ].filter(Boolean),
  );
</script>

<section aria-label="The answer">
  <Card>
    <div class="stack" style:--gap="var(--space-2)">
      <h2>{headline(result)}</h2>
      <p>{performanceSentence(result)}</p>
      <p class="muted small">{facts.join(' · ')}</p>
    </div>
    {#if cautions.length > 0}
      <Callout tone="warning">
        <ul class:single={cautions.length === 1} aria-label="Cautions">
          {#each cautions as message (message)}<li>{message}</li>{/each}
        </ul>
      </Callout>
    {/if}
  </Card>
</section>

<style>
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
