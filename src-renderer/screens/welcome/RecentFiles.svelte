<script lang="ts">
  import type { RecentFile } from '../../../src-main/app/contract';
  import Button from '../../components/Button.svelte';
  import Icon from '../../components/Icon.svelte';
  import Section from '../../components/Section.svelte';
  import { timeText } from '../../components/time-text';
  import { attempt } from '../../state/bridge.svelte';

  let { files }: { files: readonly RecentFile[] } = $props();
</script>

<Section title="Recent">
  {#if files.length === 0}
    <div class="none muted small">
      <Icon name="clock" size={24} />
      The projects and tables that you open will be listed here.
    </div>
  {:else}
    <ul>
      {#each files as { id, name, folder, kind, openedAt } (id)}
        <li>
          <button type="button" title={folder} onclick={() => attempt('open:recent', { id })}>
            <Icon name={kind === 'project' ? 'chart' : 'table'} />
            <span class="words">
              <span class="name truncate"><bdi>{name}</bdi></span>
              <span class="muted truncate">Opened {timeText(openedAt)} · {folder}</span>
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
  {/if}
</Section>

<style>
  .none,
  ul {
    flex: 1;
    border: 1px solid var(--line);
    border-radius: var(--radius-lg);
  }
  .none {
    display: grid;
    align-content: center;
    justify-items: center;
    padding: var(--space-5);
    gap: var(--space-2);
    text-align: center;
  }
  ul {
    max-height: 256px;
    padding: var(--space-1);
    background: var(--surface);
    list-style: none;
    overflow-y: auto;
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
