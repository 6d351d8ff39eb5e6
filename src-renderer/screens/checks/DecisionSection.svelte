<!-- What acting on the predicted risk would do, at a threshold that can be moved. -->
<script lang="ts">
  import { DECISION_MEASURES, formatThreshold, leadingDecision } from '../../../src-core/figures/decisions';
  import type { Figure } from '../../../src-core/figures/figure';
  import { formatInterval, formatPercent, NO_VALUE } from '../../../src-core/figures/format';
  import type { Decisions } from '../../../src-core/validation/performance';
  import Card from '../../components/Card.svelte';
  import Field from '../../components/Field.svelte';
  import FigureView from '../../components/FigureView.svelte';
  import HelpButton from '../../components/HelpButton.svelte';
  import Section from '../../components/Section.svelte';
  import Stat from '../../components/Stat.svelte';

  interface Props {
    title: string;
    decisions: Decisions;
    curve?: Figure;
    /** A sentence on what counts as an event. */
    events?: string;
  }

  let { title, decisions, curve, events = '' }: Props = $props();

  let place = $derived(
    decisions.thresholds.findIndex(({ threshold }) => threshold === leadingDecision(decisions).threshold),
  );
  const decision = $derived(decisions.thresholds[place]);
  const threshold = $derived(formatThreshold(decision.threshold));
</script>

<Section {title} description="A row counts as positive if its predicted risk reaches the threshold. {events}">
  {#snippet actions()}<HelpButton topic="threshold" about="thresholds" />{/snippet}
  <div class="columns">
    <Card>
      <Field
        label="Threshold: {threshold}"
        help="{formatPercent(decision.positive)} of the rows are positive."
      >
        {#snippet children(control)}
          <input
            {...control}
            type="range"
            min="0"
            max={decisions.thresholds.length - 1}
            aria-valuetext={threshold}
            bind:value={place}
          />
        {/snippet}
      </Field>
      <div class="measures">
        {#each DECISION_MEASURES as { key, label, term } (key)}
          {@const share = decision[key]}
          <Stat
            {label}
            {term}
            value={share ? formatPercent(share.estimate) : NO_VALUE}
            note={share ? `95% interval ${formatInterval(share, formatPercent)}` : 'No such rows'}
          />
        {/each}
      </div>
      <p class="muted small">
        {#if decisions.chosen}
          The report gives the threshold of this run, {formatThreshold(decisions.chosen.threshold)}.
        {:else}
          The report lists a few round thresholds. To give it yours, set it under Advanced in the Question
          step.
        {/if}
      </p>
    </Card>
    {#if curve}<FigureView figure={curve} help="decision-curve" />{/if}
  </div>
</Section>

<style>
  input {
    width: 100%;
    padding: 0;
    border: 0;
    accent-color: var(--accent);
  }
  .measures {
    display: grid;
    flex: 1;
    align-content: space-evenly;
    gap: var(--space-4);
    grid-template-columns: 1fr 1fr;
  }
</style>
