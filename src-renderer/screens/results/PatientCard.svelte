<script lang="ts">
  import type { AnalysisResult } from '../../../src-core/analysis/result';
  import {
    FOR_RESEARCH,
    hasCalculator,
    patientForm,
    predictorOf,
  } from '../../../src-core/report/patient-form';
  import OnePatient from '../../calculator/OnePatient.svelte';
  import Button from '../../components/Button.svelte';
  import Card from '../../components/Card.svelte';
  import { attempt, confirmSaved } from '../../state/bridge.svelte';

  let { runId, result }: { runId: string; result: AnalysisResult } = $props();

  const form = $derived(patientForm(result));

  const exportCalculator = async () => confirmSaved(await attempt('predict:export-calculator', { runId }));
</script>

<Card
  title="Predict for one patient"
  description="It predicts {form.prediction} from the selected variables. {FOR_RESEARCH}"
>
  {#snippet actions()}
    {#if hasCalculator(result)}<Button icon="save" onclick={exportCalculator}>
        Export as a calculator…
      </Button>{/if}
  {/snippet}
  {#key runId}<OnePatient {form} predictRows={predictorOf(result)} />{/key}
</Card>
