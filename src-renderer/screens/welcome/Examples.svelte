<script lang="ts">
  import Badge from '../../components/Badge.svelte';
  import Icon from '../../components/Icon.svelte';
  import Section from '../../components/Section.svelte';
  import { attempt } from '../../state/bridge.svelte';

  const examples = attempt('app:examples');
</script>

<Section title="Try an example">
  {#await examples then list}
    {#each list ?? [] as { id, title, description, simulated } (id)}
      <button type="button" onclick={() => attempt('open:example', { id })}>
        <span class="words">
          <span class="row">
            <strong>{title}</strong>
            <Badge>{simulated ? 'Simulated' : 'Real data'}</Badge>
          </span>
          <span class="muted small">{description}</span>
        </span>
        <Icon name="right" />
      </button>
    {/each}
  {/await}
</Section>

<style>
  button {
    display: flex;
    align-items: center;
    padding: var(--space-3) var(--space-3) var(--space-3) var(--space-4);
    border: 1px solid var(--line);
    border-radius: var(--radius-lg);
    background: var(--surface);
    box-shadow: var(--shadow);
    gap: var(--space-2);
    text-align: left;
  }
  button:hover {
    border-color: var(--accent);
  }
  .words {
    display: grid;
    flex: 1;
    gap: 2px;
  }
</style>
