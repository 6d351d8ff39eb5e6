<script lang="ts">
  import { formatCount } from '../../../src-core/figures/format';
  import type { Notice } from '../../../src-core/table/table';
  import Button from '../../components/Button.svelte';
  import NoticeCard from './NoticeCard.svelte';

  let { notices, onshow }: { notices: readonly Notice[]; onshow?: (column: string) => void } = $props();

  const PAGE = 50;
  let most = $state(PAGE);
</script>

<ul>
  {#each notices.slice(0, most) as notice, index (`${index} ${notice.message}`)}
    <NoticeCard {notice} {onshow} />
  {/each}
</ul>
{#if notices.length > most}
  <Button onclick={() => (most += PAGE)}>Show more ({formatCount(notices.length - most)} left)</Button>
{/if}

<style>
  ul {
    padding: 0;
  }
</style>
