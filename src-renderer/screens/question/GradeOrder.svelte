<!-- The order of grades that are words. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { settingText } from '../../../src-core/analysis/settings';
  import { countOf } from '../../../src-core/figures/format';
  import type { OutcomeReading } from '../../../src-core/outcomes/question/reading';
  import Button from '../../components/Button.svelte';
  import { question } from '../../state/question.svelte';

  let { reading, given }: { reading: OutcomeReading; given: readonly string[] } = $props();

  const id = $props.id();
  const rowsOf = $derived(new Map(reading.values.map(({ value, rows }) => [value, rows])));
  const grades = $derived([...new Set([...given, ...rowsOf.keys()])].filter((grade) => rowsOf.has(grade)));

  /** Moving an element takes the focus from it. */
  async function move(index: number, step: number, button: HTMLElement) {
    if (grades[index + step] === undefined) return;
    void question.change({
      grades: grades.with(index, grades[index + step]).with(index + step, grades[index]),
    });
    await tick();
    button.focus();
  }
</script>

<div class="stack" style:--gap="var(--space-1)">
  <p {id} class="label">{settingText('grades').label}, from the lowest</p>
  <ol aria-labelledby={id}>
    {#each grades as grade, index (grade)}
      <li>
        <span class="muted figures">{index + 1}</span>
        <bdi class="truncate" title={grade}>{grade}</bdi>
        <span class="muted small figures">{countOf(rowsOf.get(grade) ?? 0, 'row')}</span>
        {#each [[-1, 'Lower'], [1, 'Higher']] as const as [step, word] (step)}
          <Button
            size="small"
            aria-label="{word}: {grade}"
            aria-disabled={grades[index + step] === undefined}
            onclick={({ currentTarget }) => move(index, step, currentTarget)}
          >
            {word}
          </Button>
        {/each}
      </li>
    {/each}
  </ol>
</div>

<style>
  .label {
    font-weight: 500;
  }
  ol {
    display: grid;
    max-width: 460px;
    padding: 0;
    gap: var(--space-1);
  }
  li {
    display: grid;
    align-items: center;
    gap: var(--space-2);
    grid-template-columns: 20px minmax(0, 1fr) auto auto auto;
  }
  li :global([aria-disabled='true']) {
    opacity: 0.45;
  }
</style>
