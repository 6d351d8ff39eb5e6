<!-- What each value of a status means. -->
<script lang="ts">
  import type { Plan } from '../../../src-core/analysis/result';
  import { settingText } from '../../../src-core/analysis/settings';
  import { countOf } from '../../../src-core/figures/format';
  import { outcomeWords } from '../../../src-core/figures/outcomes/views';
  import type { OutcomeReading } from '../../../src-core/outcomes/question/reading';
  import { question } from '../../state/question.svelte';
  import { type Meaning, meaningsIn, withMeaning } from './outcome-choices';

  let { reading, plan }: { reading: OutcomeReading; plan?: Plan } = $props();

  const MEANINGS = [
    ['event', 'The event'],
    ['censored', 'No event when last seen (censored)'],
    ['competing', 'A competing event'],
  ] as const;
  const id = $props.id();

  const values = $derived(reading.values.map(({ value }) => value));
  const event = $derived(question.settings.event ?? (plan && outcomeWords(plan).event));
  const meanings = $derived(meaningsIn({ ...question.settings, event }, values));
</script>

<fieldset>
  <legend>How did follow-up end?</legend>
  <div class="values">
    {#each reading.values as { value, rows }, index (value)}
      <label for="{id}-{index}"><bdi>{reading.name}</bdi> is <strong><bdi>{value}</bdi></strong></label>
      <span class="muted small figures">{countOf(rows, 'row')}</span>
      <select
        id="{id}-{index}"
        value={meanings[index] ?? ''}
        aria-invalid={meanings[index] ? undefined : true}
        onchange={({ currentTarget }) =>
          question.change(withMeaning(values, meanings, index, currentTarget.value as Meaning))}
      >
        {#if !meanings[index]}<option value="" disabled>Choose its meaning</option>{/if}
        {#each MEANINGS as [meaning, text] (meaning)}<option value={meaning}>{text}</option>{/each}
      </select>
    {/each}
  </div>
  {#if values.length > 2}
    <p class="muted small prose">Competing events: {settingText('competing').help.toLowerCase()}</p>
  {/if}
</fieldset>

<style>
  fieldset {
    display: grid;
    min-width: 0;
    padding: 0;
    border: 0;
    margin: 0;
    gap: var(--space-2);
  }
  legend {
    padding: 0 0 var(--space-2);
    font-weight: 500;
  }
  .values {
    display: grid;
    align-items: center;
    justify-content: start;
    gap: var(--space-1) var(--space-4);
    grid-template-columns: minmax(0, auto) auto minmax(120px, 290px);
  }
  label {
    overflow-wrap: anywhere;
  }
  span {
    text-align: right;
    white-space: nowrap;
  }
</style>
