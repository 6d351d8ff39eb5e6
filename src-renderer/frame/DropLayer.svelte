<!-- Covers the window while a file is dragged over it. -->
<script lang="ts">
  import type { FileRole } from '../../src-main/app/contract';
  import Icon from '../components/Icon.svelte';
  import { app } from '../state/app.svelte';
  import { showFailure } from '../state/bridge.svelte';
  import { messages } from '../state/messages.svelte';
  import { view } from '../state/view.svelte';

  const PLACES: readonly { role: FileRole; label: string }[] = [
    { role: 'data', label: 'Replace the data, keep the runs' },
    { role: 'samples', label: 'Use as the sample sheet' },
    { role: 'probes', label: 'Use as the probe map' },
  ];

  // Every element that the pointer crosses reports its own entering and leaving.
  let depth = $state(0);
  let role = $state<FileRole>();

  const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes('Files') ?? false;

  function roleAt({ clientX, clientY }: DragEvent): FileRole | undefined {
    const place = document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>('[data-role]');
    return PLACES.find(({ role }) => role === place?.dataset.role)?.role;
  }

  function ondragover(event: DragEvent) {
    if (!hasFiles(event)) return;
    event.preventDefault();
    role = roleAt(event);
  }

  async function ondrop(event: DragEvent) {
    if (!hasFiles(event)) return;
    event.preventDefault();
    const [place, files] = [roleAt(event), [...(event.dataTransfer?.files ?? [])]];
    depth = 0;
    if (files.length !== 1) {
      return messages.fail('Drop one file at a time: the data first, then any sample sheet or probe map.');
    }
    const reply = await window.nvsd.openDropped(files[0], place);
    if (!reply.ok) showFailure(reply.error);
    else if (place) view.show('data');
  }
</script>

<svelte:window
  ondragenter={(event) => hasFiles(event) && depth++}
  ondragleave={() => (depth = Math.max(0, depth - 1))}
  {ondragover}
  {ondrop}
/>

{#if depth > 0}
  <div class="layer">
    <div class="place main" class:over={!role}>
      <Icon name="open" size={40} />
      {app.project ? 'Drop to open in place of this project' : 'Drop to open'}
    </div>
    {#if app.project}
      {#each PLACES as place (place.role)}
        <div class="place" class:over={role === place.role} data-role={place.role}>{place.label}</div>
      {/each}
    {/if}
  </div>
{/if}

<style>
  .layer {
    position: fixed;
    z-index: 30;
    display: grid;
    padding: var(--space-5);
    background: var(--page);
    gap: var(--space-4);
    grid-auto-rows: 24%;
    grid-template: 1fr / repeat(3, 1fr);
    inset: 0;
  }
  .place {
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    padding: var(--space-3);
    border: 2px dashed var(--line-strong);
    border-radius: var(--radius-lg);
    color: var(--muted);
    font-size: var(--text-lg);
    font-weight: 500;
    gap: var(--space-3);
    text-align: center;
  }
  .main {
    grid-column: 1 / -1;
  }
  .over {
    border-color: var(--accent);
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
