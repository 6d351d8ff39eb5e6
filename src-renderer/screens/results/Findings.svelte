<script lang="ts">
  import type { AnalysisResult } from '../../../src-core/analysis/result';
  import { estimatesTable, leadsOf } from '../../../src-core/figures/estimates';
  import { listOf } from '../../../src-core/figures/format';
  import { outcomeSubject } from '../../../src-core/figures/outcomes/views';
  import { runFigures } from '../../../src-core/figures/run';
  import { characteristicsTable } from '../../../src-core/report/characteristics';
  import { effectsBasis } from '../../../src-core/report/findings';
  import { fullModelSentence, fullModelTable, fullModelTitle } from '../../../src-core/report/full-model';
  import {
    descriptionOf,
    interactionMeaning,
    pairStability,
    POSSIBLE_MEANING,
    possibleNote,
  } from '../../../src-core/report/further-findings';
  import { labelled } from '../../../src-core/steps/labels';
  import type { Notice } from '../../../src-core/table/table';
  import Card from '../../components/Card.svelte';
  import FigureView from '../../components/FigureView.svelte';
  import Section from '../../components/Section.svelte';
  import TableCard from '../../components/TableCard.svelte';
  import FurtherChecks from '../checks/FurtherChecks.svelte';
  import FlowSummary from '../question/FlowSummary.svelte';
  import Answer from './Answer.svelte';
  import CandidateTable from './CandidateTable.svelte';
  import CourseSection from './CourseSection.svelte';
  import FurtherFindings from './FurtherFindings.svelte';
  import { evidenceBasis } from './evidence-basis';
  import NothingStandsOut from './NothingStandsOut.svelte';
  import PerformanceSection from './PerformanceSection.svelte';
  import VariableCard from './VariableCard.svelte';

  interface Props {
    result: AnalysisResult;
    /** The import decisions as they were when it ran. */
    notices: readonly Notice[];
    /** The project has changed since. */
    stale: boolean;
  }

  let { result: named, notices, stale }: Props = $props();

  const result = $derived(labelled(named));
  const nameOf = (title: string) =>
    named.labels?.find((own) => own.title === title && !title.startsWith(own.name))?.name;

  const figures = $derived(runFigures(result));
  const { selected, covariates, unconfirmed, validation } = $derived(result);
  const estimates = $derived(estimatesTable(result));
  const bothModels = $derived(fullModelTable(result));
  const refits = $derived(validation && validation.folds * validation.repeats);
  const alone = $derived(selected.length + covariates.length === 1);
  const searchNote = $derived(
    unconfirmed.length > 0 ? `Entered the search but not selected: ${listOf(unconfirmed, 12)}.` : undefined,
  );
</script>

<Answer result={named} {notices} {stale} />

{#if selected.length === 0}
  <NothingStandsOut {result} />
{:else}
  <Section
    title="How each variable relates to {outcomeSubject(result)}"
    description="Strongest first. These are associations, and need not be causes. {effectsBasis(result)}"
  >
    <div class="cards">
      {#each selected as effect, index (effect.name)}
        <VariableCard
          {effect}
          description={descriptionOf(result, effect)}
          column={nameOf(effect.name)}
          leads={leadsOf(result, effect.name)}
          figure={figures.variables[index]}
          {refits}
          {alone}
        />
      {/each}
    </div>
  </Section>
{/if}

<FurtherFindings
  title="Interactions"
  meaning={interactionMeaning(result)}
  help="interactions"
  findings={(result.interactions ?? []).map((pair, index) => ({
    name: pair.variables.join(' and '),
    figure: figures.interactions[index],
    description: pair.description,
    ...pairStability(result, pair),
  }))}
/>

<FurtherFindings
  title="Possible, but not confirmed"
  meaning={POSSIBLE_MEANING}
  help="possible"
  findings={(result.possible ?? []).map((variable, index) => ({
    name: variable.name,
    figure: figures.possible[index],
    description: variable.description,
    note: possibleNote(result, variable),
  }))}
/>

{#if covariates.length > 0}
  <Section title="Adjusted for" description="In every model because you asked, whether or not they matter.">
    <div class="cards">
      {#each covariates as effect, index (effect.name)}
        <VariableCard
          {effect}
          description={descriptionOf(result, effect)}
          column={nameOf(effect.name)}
          leads={leadsOf(result, effect.name)}
          figure={figures.covariates[index]}
          {alone}
        />
      {/each}
    </div>
  </Section>
{/if}

{#if estimates}
  <Section title="The effects as numbers" description="Ready for a paper’s table of effects.">
    <TableCard table={estimates} help="estimates" />
    {#if figures.forest}<FigureView figure={figures.forest} help="estimates" />{/if}
  </Section>
{/if}

<CourseSection {result} {figures} />

<PerformanceSection {result} {figures} />
<FurtherChecks {result} {figures} />

{#if bothModels}
  <Section title={fullModelTitle(result)} description={fullModelSentence(result)}>
    <TableCard table={bothModels} help="full-model" />
  </Section>
{/if}

{#if figures.paths.length > 0 || figures.frequency}
  <Section title="How the variables were found" description={searchNote}>
    <div class="columns">
      {#each figures.paths as figure (figure.id)}<FigureView {figure} help="path" />{/each}
    </div>
    <div class="columns">
      {#if figures.frequency}<FigureView figure={figures.frequency} help="frequency" />{/if}
      {#if figures.size}<FigureView figure={figures.size} help="size" />{/if}
    </div>
  </Section>
{/if}

<Section
  title="All candidates"
  description="{evidenceBasis(result)} “Not selected” does not mean “unrelated”."
>
  <FigureView figure={figures.evidence} help="evidence" />
  <CandidateTable {result} />
</Section>

<Section title="What was analysed">
  <Card><FlowSummary plan={result} /></Card><TableCard table={characteristicsTable(result)} />
</Section>

<style>
  .cards {
    display: grid;
    gap: var(--space-4);
    grid-template-columns: repeat(auto-fit, minmax(min(360px, 100%), 1fr));
  }
</style>
