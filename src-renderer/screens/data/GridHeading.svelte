<script lang="ts">
  import type { Snippet } from 'svelte';
  import { formatCount, formatPercent } from '../../../src-core/figures/format';
  import { titleOf } from '../../../src-core/steps/labels';
  import type { ColumnProfile } from '../../../src-core/table/profile';
  import type { ColumnHeading } from '../../../src-main/app/contract';
  import { kindText } from '../../components/column-kinds';
  import Icon from '../../components/Icon.svelte';
  import Bars from './Bars.svelte';

  interface Props {
    heading: ColumnHeading;
    profile?: ColumnProfile;
    rows: number;
    /** The importer decided something about this column. */
    noticed: boolean;
    sorted?: 'ascending' | 'descending';
    /** The column's menu. */
    children: Snippet;
  }

  let { heading, profile, rows, noticed, sorted, children }: Props = $props();

  const title = $derived(titleOf(heading));

  const counts = $derived(
    profile?.histogram?.counts ?? profile?.levels?.slice(0, 24).map(({ count }) => count),
  );
</script>

<div class="name" title={title === heading.name ? title : `${heading.name}: ${title}`}>
  <bdi class="truncate">{heading.name}</bdi>
  {#if sorted}<Icon name={sorted === 'ascending' ? 'up' : 'down'} size={13} />{/if}
  {#if noticed}<Icon name="info" size={13} /><span class="visually-hidden">with an import decision</span>{/if}
</div>
<div class="note truncate">
  {#if title !== heading.name}<bdi>{title}</bdi>{:else}{heading.sources ? 'Computed' : kindText(heading)}{/if}
</div>
<div class="shape note">
  {#if counts}
    <Bars {counts} height={22} />
  {:else if profile?.distinct !== undefined}
    {formatCount(profile.distinct)} different
  {/if}
</div>
<div class="foot">
  <span class="note" class:gaps={heading.missing > 0}>
    {heading.missing > 0 ? `${formatPercent(heading.missing / rows)} missing` : 'Complete'}
  </span>
  {@render children()}
</div>

<style>
  .name {
    display: flex;
    align-items: center;
    justify-content: space-between;
    font-weight: 600;
    gap: var(--space-1);
  }
  .name bdi {
    flex: 1;
    text-align: left;
  }
  .foot {
    display: flex;
    height: 17px;
    align-items: center;
    justify-content: space-between;
    margin-right: -8px;
  }
  .name :global(svg) {
    color: var(--accent);
  }
  .note {
    color: var(--muted);
    font-size: var(--text-xs);
    line-height: 17px;
    white-space: nowrap;
  }
  .shape {
    display: flex;
    height: 28px;
    align-items: center;
    overflow: hidden;
  }
  .gaps {
    color: var(--warning);
  }
</style>
