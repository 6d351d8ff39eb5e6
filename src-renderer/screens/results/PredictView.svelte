<script lang="ts">
  import type { AnalysisResult } from '../../../src-core/analysis/result';
  import { type ModelChoice, neededColumns, usingModel } from '../../../src-core/analysis/rows';
  import { scaleOf } from '../../../src-core/figures/effect';
  import { formatCount, listOf } from '../../../src-core/figures/format';
  import { outcomeWords } from '../../../src-core/figures/outcomes/views';
  import { inputsFor } from '../../../src-core/steps/columns-of';
  import { labelled } from '../../../src-core/steps/labels';
  import type { PredictionSummary } from '../../../src-main/app/contract';
  import Button from '../../components/Button.svelte';
  import Callout from '../../components/Callout.svelte';
  import Card from '../../components/Card.svelte';
  import HelpButton from '../../components/HelpButton.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { withoutFlags } from '../../components/without-flags';
  import { ask } from '../../state/bridge.svelte';
  import PatientCard from './PatientCard.svelte';
  import Predictions from './Predictions.svelte';

  let { runId, result }: { runId: string; result: AnalysisResult } = $props();

  let summary = $state.raw<PredictionSummary>();
  let problem = $state<string>();
  let chosen = $state<ModelChoice>();

  const { prediction } = $derived(outcomeWords(labelled(result)));
  const model = $derived(chosen ?? (result.settings.model === 'full' ? 'full' : 'selected'));
  const needed = $derived(inputsFor(neededColumns(usingModel(result, model)), result.preparation?.steps));

  async function choose() {
    const reply = await ask('predict:choose-file', { runId, model });
    if (!reply.ok && reply.error.kind === 'cancelled') return;
    summary = reply.ok ? reply.value : undefined;
    problem = reply.ok ? undefined : withoutFlags(reply.error.message);
  }
</script>

<div class="stack">
  {#if result.rows.variables.length > 0}<PatientCard {runId} {result} />{/if}
  <Card title="Predict for a table of patients" description="For each row, {prediction}.">
    {#snippet actions()}<HelpButton topic="predict" about="prediction" />{/snippet}
    {#if result.fullModel}
      <div class="prose">
        <SelectField
          label="Model"
          help="The full model may predict better, but needs every candidate and gives no interval for a risk or an average."
          options={[
            ['selected', 'The selected variables'],
            ['full', `The full model, of all ${formatCount(result.fullModel.variables)} variables`],
          ] as const}
          value={model}
          onchange={(choice) => ([chosen, summary, problem] = [choice, undefined, undefined])}
        />
      </div>
    {/if}
    <p class="prose">
      {#if needed.length > 0}
        Choose a table of new rows. It needs {needed.length > 1 ? 'the columns' : 'the column'}
        <strong>{listOf(needed, 30)}</strong>, under the same names and in the same units as the data that was
        analysed.
      {:else}
        This run selected no variable, so its model gives every row the same prediction: that of all rows
        together.
      {/if}
    </p>
    <div>
      <Button icon="open" onclick={choose}>{summary ? 'Choose another table…' : 'Choose a table…'}</Button>
    </div>
  </Card>
  {#if problem}<Callout tone="error" title="No predictions were made">{problem}</Callout>{/if}
  {#if summary}<Predictions {summary} probabilities={scaleOf(result.outcome).probability} />{/if}
</div>
