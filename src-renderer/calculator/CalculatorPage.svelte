<script lang="ts">
  import { additivePredictor } from '../../src-core/analysis/prediction/patient';
  import type { Calculator } from '../../src-core/report/patient-form';
  import Callout from '../components/Callout.svelte';
  import Card from '../components/Card.svelte';
  import OnePatient from './OnePatient.svelte';

  let { calculator }: { calculator: Calculator } = $props();

  const { title, form, model, limits, about, cautions, warning } = $derived(calculator);
  const predictRows = $derived(additivePredictor(model, limits));
</script>

<main class="stack">
  <h1><bdi>{title}</bdi></h1>
  <Callout tone="warning">{warning}</Callout>
  <Card title="Predict {form.prediction}"><OnePatient {form} {predictRows} /></Card>
  <Card title="How the model was made and validated">
    {#each about as text (text)}<p class="prose">{text}</p>{/each}
    {#if cautions.length > 0}
      <ul class="prose" aria-label="Cautions">
        {#each cautions as text (text)}<li>{text}</li>{/each}
      </ul>
    {/if}
  </Card>
</main>

<style>
  :global(html body) {
    height: auto;
    overflow: auto;
  }
  main {
    max-width: 940px;
    padding: var(--space-5) var(--space-4);
    margin: auto;
  }
  ul {
    padding-left: var(--space-4);
  }
</style>
