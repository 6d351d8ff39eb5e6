<!-- The form for one patient. The exported calculator shows it too, so it may not reach for the app's state. -->
<script lang="ts">
  import { estimatePatient, type RowPredictor } from '../../src-core/analysis/prediction/patient';
  import { formatRecorded } from '../../src-core/figures/format';
  import type { PatientForm } from '../../src-core/report/patient-form';
  import Button from '../components/Button.svelte';
  import Field from '../components/Field.svelte';
  import { choicesOf, readExposure, readField, valueText } from './entries';
  import PatientAnswer from './PatientAnswer.svelte';

  let { form, predictRows }: { form: PatientForm; predictRows: RowPredictor } = $props();

  /** By the index of the field. A category is its index, as text. */
  let typed = $state<Record<number, string>>({});
  let typedExposure = $state('');

  const { fields, followsClass } = $derived(form);
  const entries = $derived(fields.map((field, j) => readField(field, typed[j] ?? '')));
  const exposure = $derived(form.exposure === undefined ? { value: 1 } : readExposure(typedExposure));
  const values = $derived(entries.flatMap(({ value }) => value ?? []));
  const estimate = $derived(
    values.length === fields.length && exposure.value !== undefined
      ? estimatePatient(form, predictRows, values, { exposure: exposure.value, followsClass })
      : undefined,
  );

  function fillTypical() {
    typed = Object.fromEntries(fields.map(({ typical }, j) => [j, String(typical)]));
    typedExposure ||= '1';
  }
</script>

<div class="columns" style:--column="300px" style:--gap="var(--space-5)">
  <div class="stack" style:--gap="var(--space-3)">
    <div class="fields">
      {#each fields as field, j (j)}
        {@const { name, min, max, typical } = field}
        {@const choices = choicesOf(field)}
        <Field
          label={name}
          help={choices
            ? undefined
            : `${formatRecorded(min)} to ${formatRecorded(max)}; median ${valueText(field, typical)}`}
          error={entries[j].error ?? entries[j].warning}
        >
          {#snippet children(control)}
            {#if choices}
              <select {...control} bind:value={() => typed[j] ?? '', (value) => (typed[j] = value)}>
                <option value="" disabled>Choose</option>
                {#each choices as value (value)}<option value={String(value)}>
                    {valueText(field, value)}
                  </option>{/each}
              </select>
            {:else}
              <input
                {...control}
                class="figures"
                inputmode="decimal"
                autocomplete="off"
                bind:value={typed[j]}
              />
            {/if}
          {/snippet}
        </Field>
      {/each}
      {#if form.exposure !== undefined}
        <Field label={form.exposure} help="The exposure to count over" error={exposure.error}>
          {#snippet children(control)}
            <input
              {...control}
              class="figures"
              inputmode="decimal"
              autocomplete="off"
              bind:value={typedExposure}
            />
          {/snippet}
        </Field>
      {/if}
    </div>
    <div class="row">
      <Button size="small" onclick={fillTypical}>Fill in a typical patient</Button>
      <Button size="small" variant="quiet" onclick={() => ([typed, typedExposure] = [{}, ''])}>Clear</Button>
    </div>
  </div>
  <PatientAnswer {form} {estimate} {values} outOfRange={entries.some(({ warning }) => warning)} />
</div>

<style>
  .fields {
    display: grid;
    gap: var(--space-2) var(--space-4);
    grid-template-columns: repeat(auto-fill, minmax(160px, 1fr));
  }
</style>
