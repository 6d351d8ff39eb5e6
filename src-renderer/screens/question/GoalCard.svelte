<script lang="ts">
  import Card from '../../components/Card.svelte';
  import { question } from '../../state/question.svelte';
  import { view } from '../../state/view.svelte';
  import ModulesOptions from '../modules/ModulesOptions.svelte';

  const GOALS = [
    [
      'variables',
      'A few variables',
      'The shortest list that explains the outcome, with a model that predicts it.',
    ],
    [
      'modules',
      'Gene modules',
      'Groups of genes that relate to the outcome, and the biology that they share.',
    ],
  ] as const;
  const id = $props.id();
</script>

<Card title="What are you looking for?">
  <div
    class="columns"
    role="radiogroup"
    aria-label="What to look for"
    style:--column="220px"
    style:--gap="var(--space-3)"
  >
    {#each GOALS as [goal, title, description] (goal)}
      <label class:chosen={view.goal === goal}>
        <input type="radio" name={id} value={goal} bind:group={view.goal} />
        <strong>{title}</strong>
        <span class="muted small">{description}</span>
      </label>
    {/each}
  </div>
  {#if view.goal === 'modules'}<ModulesOptions bind:value={question.modulesRequest} />{/if}
</Card>

<style>
  label {
    display: grid;
    align-content: start;
    align-items: center;
    padding: 10px var(--space-3);
    border: 1px solid var(--line-button);
    border-radius: var(--radius);
    cursor: pointer;
    gap: 2px var(--space-2);
    grid-template-columns: auto 1fr;
  }
  .chosen {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  span {
    grid-column: 2;
  }
</style>
