<script lang="ts">
  import type { RecentFile } from '../../../src-main/app/contract';
  import Button from '../../components/Button.svelte';
  import Icon from '../../components/Icon.svelte';
  import Section from '../../components/Section.svelte';
  import { timeText } from '../../components/time-text';
  import { attempt } from '../../state/bridge.svelte';

  let { files }: { files: readonly RecentFile[] } = $props();

  /** The File menu lists the rest. */
  const MOST_SHOWN = 6;
</script>

<Section title="Recent">
  <ul>
    {#each files.slice(0, MOST_SHOWN) as { id, name, folder, kind, openedAt } (id)}
      <li>
        <button type="button" title={folder} onclick={() => attempt('open:recent', { id })}>
          <Icon name={kind === 'project' ? 'chart' : 'table'} />
          <span class="words">
            <span class="name truncate"><bdi>{name}</bdi></span>
            <span class="muted truncate">Opened {timeText(openedAt)}</span>
          </span>
        </button>
        <Button
          variant="quiet"
          size="small"
          icon="close"
          label="Take {name} off this list"
          onclick={() => attempt('recent:forget', { id })}
        />
      </li>
    {/each}
  </ul>
</Section>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(280px, 100%), 1fr));
    border: 1px solid var(--line);
    border-radius: var(--radius-lg);
    padding: var(--space-1);
    background: var(--surface);
    list-style: none;
  }
  li {
    display: flex;
    align-items: center;
    padding-right: var(--space-1);
    border-radius: var(--radius);
  }
  li:hover {
    background: var(--sunken);
  }
  button {
    display: flex;
    min-width: 0;
    flex: 1;
    align-items: center;
    padding: 6px var(--space-3);
    border: 0;
    border-radius: inherit;
    background: none;
    gap: var(--space-3);
    outline-offset: -2px;
    text-align: left;
  }
  .words {
    display: grid;
    font-size: var(--text-xs);
    line-height: 1.4;
  }
  .name {
    font-size: var(--text-md);
    font-weight: 500;
  }
</style>
