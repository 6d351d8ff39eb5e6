<script lang="ts">
  import { countOf, formatCount, formatNumber } from '../../../src-core/figures/format';
  import { dateText, type ColumnProfile } from '../../../src-core/table/profile';
  import Meter from '../../components/Meter.svelte';
  import Bars from './Bars.svelte';

  let { profile }: { profile: ColumnProfile } = $props();

  const MOST_LEVELS = 12;

  const { name, kind, histogram, mean, levels, distinct = 0 } = $derived(profile);
  const text = (value: number) => (kind === 'date' ? dateText(value) : formatNumber(value));
</script>

{#if histogram}
  <div>
    <Bars
      counts={histogram.counts}
      height={64}
      label="Histogram of {name}, from {text(histogram.min)} to {text(histogram.max)}"
    />
    <p class="axis muted figures">
      <span>{text(histogram.min)}</span>
      {#if mean !== undefined}<span>mean {text(mean)}</span>{/if}
      <span>{text(histogram.max)}</span>
    </p>
  </div>
{:else if levels}
  {@const most = Math.max(...levels.map(({ count }) => count))}
  <div class="levels small">
    {#each levels.slice(0, MOST_LEVELS) as { level, count } (level)}
      <span class="truncate" title={level}><bdi>{level}</bdi></span>
      <Meter share={count / most} />
      <span class="count figures">{formatCount(count)}</span>
    {/each}
  </div>
  {#if distinct > MOST_LEVELS}
    <p class="muted small">And {countOf(distinct - MOST_LEVELS, 'more category', 'more categories')}.</p>
  {/if}
{/if}

<style>
  .axis {
    display: flex;
    justify-content: space-between;
    padding-top: 2px;
    border-top: 1px solid var(--line-button);
    font-size: var(--text-xs);
  }
  .levels {
    display: grid;
    align-items: center;
    gap: 2px 10px;
    grid-template-columns: fit-content(55%) 1fr auto;
  }
  .count {
    text-align: right;
  }
</style>
