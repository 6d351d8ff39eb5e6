<!-- The outcome over time, and the check of what the model assumes. Most kinds of outcome have neither. -->
<script lang="ts">
  import type { AnalysisResult } from '../../../src-core/analysis/result';
  import { assumptionTable } from '../../../src-core/figures/assumption';
  import type { RunFigures } from '../../../src-core/figures/run';
  import FigureView from '../../components/FigureView.svelte';
  import Section from '../../components/Section.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import TableCard from '../../components/TableCard.svelte';

  let { result, figures }: { result: AnalysisResult; figures: RunFigures } = $props();

  let chosen = $state('');

  const options = $derived(result.selected.map(({ name }, index) => [index, name] as const));
  const index = $derived(
    Math.max(
      result.selected.findIndex(({ name }) => name === chosen),
      0,
    ),
  );
  const byVariable = $derived(figures.courseByVariable.at(index));
  const assumption = $derived(assumptionTable(result));
</script>

{#if figures.course}
  <Section title="Over time" description="What happened in your rows, without any model.">
    {#snippet actions()}
      {#if options.length > 1}
        <SelectField
          label="Split by"
          {options}
          value={index}
          onchange={(place) => (chosen = options[place][1])}
        />
      {/if}
    {/snippet}
    <div class="columns">
      <FigureView figure={figures.course} help="course" />
      {#if byVariable}<FigureView figure={byVariable} help="course" />{/if}
    </div>
  </Section>
{/if}
{#if assumption}<TableCard table={assumption} help="assumption" />{/if}
