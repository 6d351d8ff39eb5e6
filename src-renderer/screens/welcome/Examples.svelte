<script lang="ts">
  import Badge from '../../components/Badge.svelte';

  import Section from '../../components/Section.svelte';
  import { attempt } from '../../state/bridge.svelte';

  const examples = attempt('app:examples');
</script>

<Section title="Try an example">
  {#await examples then list}
    <div class="columns" style:--column="320px" style:--gap="var(--space-3)">
      {#each list ?? [] as { id, title, description, simulated } (id)}
        <button type="button" onclick={() => attempt('open:example', { id })}>
          <span class="row">
            <strong>{title}</strong>
            <Badge>{simulated ? 'Simulated' : 'Real data'}</Badge>
          </span>
          <span class="muted small">{description}</span>
        </button>
      {/each}
    </div>
  {/await}
</Section>

<style>
  button {
    display: flex;
    flex-direction: column;
    align-items: stretch;
    padding: var(--space-3) var(--space-4);
    border: 1px solid var(--line);
    border-radius: var(--radius-lg);
    background: var(--surface);
    box-shadow: var(--shadow);
    gap: var(--space-1);
    text-align: left;
  }
  button:hover {
    border-color: var(--accent);
  }
  .row {
    justify-content: space-between;
  }
</style>
