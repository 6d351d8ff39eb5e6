<script lang="ts">
  import type { Effect, SelectedVariable } from '../../../src-core/analysis/result';
  import type { Lead } from '../../../src-core/figures/estimates';
  import type { Figure } from '../../../src-core/figures/figure';
  import { formatFixed, formatPercent } from '../../../src-core/figures/format';
  import Card from '../../components/Card.svelte';
  import Chart from '../../components/Chart.svelte';
  import FigureCommands from '../../components/FigureCommands.svelte';
  import Meter from '../../components/Meter.svelte';

  interface Props {
    /** A selected variable, or a covariate. */
    effect: Effect & Partial<SelectedVariable>;
    description: string;
    /** Its name in the data, if it goes by a label. */
    column?: string;
    /** Its effect as a number. */
    leads?: readonly Lead[];
    figure: Figure;
    refits?: number;
    /** The model has no other variable, so its share is the whole, however little it explains. */
    alone: boolean;
  }

  let { effect, description, column, leads = [], figure, refits, alone }: Props = $props();

  const { name, shapeLabel, share, frequency, standIns } = $derived(effect);
</script>

<article aria-label={name}>
  <Card>
    <div class="head">
      <div class="words">
        <h3 title={column && `“${column}” in the data`}><bdi>{name}</bdi></h3>
        <p class="shape">{shapeLabel}</p>
      </div>
      <FigureCommands {figure} help="effect" />
    </div>
    {#if leads.length > 0}
      <ul class="leads" aria-label="Its effect">
        {#each leads as { label, value, interval }, index (index)}
          <li>
            <p class="muted small"><bdi>{label}</bdi></p>
            <p>
              <strong class="figures">{value}</strong>
              {#if interval}<span class="small">95% interval {interval}</span>{/if}
            </p>
          </li>
        {/each}
      </ul>
    {/if}
    <div class="plot"><Chart {figure} /></div>
    <p class="description small">{description}</p>
    <dl class="small">
      <div>
        <dt>Strength <span class="muted">Share of what is explained</span></dt>
        <dd>
          <span class="figures">{formatPercent(share)}</span>
          {#if alone}<span class="note muted">as the only variable</span>{:else}<Meter {share} />{/if}
        </dd>
      </div>
      {#if frequency !== undefined && refits}
        <div>
          <dt>
            Stability <span class="muted">Chosen in {Math.round(frequency * refits)} of {refits} refits</span>
          </dt>
          <dd>
            <span class="figures">{formatPercent(frequency)}</span><Meter share={frequency} />
          </dd>
        </div>
      {/if}
      {#if standIns}
        <div class="stand-ins">
          <dt>Stand-ins <span class="muted">(would do nearly as well)</span></dt>
          <dd class="row">
            {#each standIns as { name, correlation, retained } (name)}
              <span title="Keeps {formatPercent(retained)} of this variable’s contribution">
                <bdi>{name}</bdi>
                {#if correlation !== undefined}<span class="muted">
                    (correlation {formatFixed(correlation, 2)})
                  </span>{/if}
              </span>
            {:else}
              None
            {/each}
          </dd>
        </div>
      {/if}
    </dl>
  </Card>
</article>

<style>
  article {
    display: grid;
    container: variable / inline-size;
    grid-template-columns: minmax(0, 1fr);
  }
  article > :global(.card) {
    gap: var(--space-3);
  }
  .head {
    display: flex;
    align-items: start;
    gap: var(--space-2);
  }
  .words {
    min-width: 0;
    flex: 1;
  }
  h3 {
    font-size: var(--text-lg);
  }
  .shape {
    color: var(--accent);
    font-weight: 500;
  }

  .leads {
    display: flex;
    flex-wrap: wrap;
    padding: 0;
    gap: var(--space-2) var(--space-5);
    list-style: none;
  }
  strong {
    margin-right: var(--space-1);
    font-size: var(--text-xl);
    font-weight: 600;
  }

  .description {
    flex: 1;
  }
  dl {
    display: grid;
    padding-top: var(--space-3);
    border-top: 1px solid var(--line);
    gap: var(--space-2) var(--space-4);
    grid-template-columns: 1fr 1fr;
  }
  dt {
    font-weight: 500;
  }
  dt span,
  .note {
    display: block;
    font-size: var(--text-xs);
    font-weight: 400;
  }
  dd:not(.row) {
    display: grid;
    align-items: center;
    font-weight: 600;
    gap: var(--space-2);
    grid-template-columns: auto 1fr;
  }
  .stand-ins {
    grid-column: 1 / -1;
  }
  .stand-ins dt span {
    display: inline;
  }
  .row {
    gap: 0 var(--space-3);
  }
  /* A card that has the row to itself sets its words beside the plot. */
  @container variable (min-width: 720px) {
    article > :global(.card) {
      display: grid;
      column-gap: var(--space-6);
      grid-template: auto auto 1fr auto / minmax(0, 4fr) minmax(340px, 3fr);
    }
    .plot {
      grid-area: 1 / 1 / span 4;
    }
    .description {
      font-size: var(--text-md);
    }
  }
</style>
