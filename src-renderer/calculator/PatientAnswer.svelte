<!-- One patient's estimate, and what each variable contributes to it. -->
<script lang="ts">
  import type { PatientEstimate } from '../../src-core/analysis/prediction/patient';
  import { formatFixed, formatInterval, formatNumber, formatPercent } from '../../src-core/figures/format';
  import type { PatientForm } from '../../src-core/report/patient-form';
  import { valueText } from './entries';

  interface Props {
    form: PatientForm;
    estimate?: PatientEstimate;
    values: readonly number[];
    outOfRange: boolean;
  }

  let { form, estimate, values, outOfRange }: Props = $props();

  const { fields, probability, classes = [], followsClass } = $derived(form);
  const percent = (share: number) => formatPercent(share, 1);
  const format = $derived(probability ? percent : (value: number) => formatNumber(value));
  const label = $derived(
    followsClass && estimate?.probabilities
      ? `Likeliest: ${classes[estimate.probabilities.indexOf(estimate.value)]}`
      : form.label,
  );
  const contributions = $derived(
    (estimate?.contributions ?? [])
      .map((change, j) => ({ change, j }))
      .sort((a, b) => Math.abs(b.change) - Math.abs(a.change)),
  );
  const largest = $derived(Math.abs(contributions[0]?.change ?? 0) || 1);
  const decimals = $derived(Math.min(Math.max(1 - Math.floor(Math.log10(largest)), 0), 12));

  function signed(change: number): string {
    const text = probability ? formatFixed(100 * change, 1) : formatFixed(change, decimals);
    return change > 0 && /[1-9]/.test(text) ? `+${text}` : text;
  }
</script>

<section class="answer stack" style:--gap="var(--space-3)" aria-label="The estimate">
  <div role="status">
    {#if estimate}
      <p class="muted"><bdi>{label}</bdi></p>
      <p class="value figures"><data value={estimate.value}>{format(estimate.value)}</data></p>
      {#if estimate.interval}
        <p class="figures">
          95% interval{estimate.individual ? ' for the average of such patients' : ''}:
          <span class="range">{formatInterval(estimate.interval, format)}</span>
        </p>
      {/if}
      {#if estimate.individual}
        <p class="figures">
          95% interval for this one patient: <span class="range">
            {formatInterval(estimate.individual, format)}
          </span>
        </p>
      {/if}
      {#if outOfRange}<p class="doubt">
          A value lies outside what was analysed, so this may be far off.
        </p>{/if}
    {:else}
      <p class="muted">Fill in every field to see the estimate.</p>
    {/if}
  </div>
  {#if estimate?.probabilities}
    <table>
      <caption>Probabilities</caption>
      <tbody>
        {#each estimate.probabilities as chance, k (k)}
          <tr>
            <th scope="row"><bdi>{classes[k]}</bdi></th>
            <td class="bar"><span style:width="{100 * chance}%"></span></td>
            <td class="figures"><data value={chance}>{percent(chance)}</data></td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
  {#if estimate}
    <table>
      <caption>What each variable contributes{probability ? ', in percentage points' : ''}</caption>
      <tbody>
        {#each contributions as { change, j } (j)}
          {@const width = (50 * Math.abs(change)) / largest}
          <tr>
            <th scope="row">
              <bdi>{fields[j].name}</bdi> <bdi class="muted">{valueText(fields[j], values[j])}</bdi>
            </th>
            <td class="bar centred">
              <span
                class:up={change > 0}
                style:width="{width}%"
                style:margin-left="{change > 0 ? 50 : 50 - width}%"
              ></span>
            </td>
            <td class="figures">{signed(change)}</td>
          </tr>
        {/each}
      </tbody>
    </table>
    <p class="muted small">
      Each is set against the same patient with that variable at its median or commonest value. They show
      association, not what a treatment would do.{estimate.interval
        ? ' The interval takes the choice of variables as given.'
        : ''}
    </p>
  {/if}
</section>

<style>
  .answer {
    padding: var(--space-4);
    border-radius: var(--radius);
    background: var(--page);
  }
  .value {
    font-size: 32px;
    font-weight: 600;
    line-height: 1.25;
  }
  .range {
    white-space: nowrap;
  }
  .doubt {
    color: var(--warning);
  }
  table {
    width: 100%;
    border-collapse: collapse;
    font-size: var(--text-sm);
  }
  caption {
    padding-bottom: var(--space-1);
    font-weight: 600;
    text-align: left;
  }
  th {
    padding: 2px 0;
    font-weight: 400;
    overflow-wrap: anywhere;
    text-align: left;
  }
  td {
    width: 4.5em;
    text-align: right;
    white-space: nowrap;
  }
  .bar {
    width: 34%;
  }
  .centred {
    background: linear-gradient(var(--line-strong) 0 0) center / 1px 100% no-repeat;
  }
  .bar span {
    display: block;
    height: 10px;
    background: var(--accent);
  }
  .bar .up {
    background: var(--warning);
  }
</style>
