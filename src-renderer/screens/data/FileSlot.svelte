<!-- One of the files that the table is read from, or the offer to add it. -->
<script lang="ts">
  import { formatNumber } from '../../../src-core/figures/format';
  import type { FileRole, FileSummary } from '../../../src-main/app/contract';
  import Button from '../../components/Button.svelte';
  import Icon from '../../components/Icon.svelte';
  import { attempt } from '../../state/bridge.svelte';

  let { role, file }: { role: FileRole; file?: FileSummary } = $props();

  const TEXTS = {
    data: ['data file', ''],
    samples: ['sample sheet', 'Outcomes and clinical columns, joined to the samples by identifier.'],
    probes: ['probe map', 'Gives each probe its gene, and merges the probes of one gene.'],
  };
  const [noun, purpose] = $derived(TEXTS[role]);

  const sizeText = (bytes: number) =>
    bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${formatNumber(bytes / 1e6, 2)} MB`;
  const choose = () => attempt('data:choose-file', { role });
</script>

{#if file}
  <div class="file">
    <Icon name="file" />
    <div class="words">
      <bdi class="name truncate" title={file.name}>{file.name}</bdi>
      <span class="muted">The {noun}, {sizeText(file.size)}</span>
    </div>
    <Button variant="quiet" size="small" icon="open" label="Replace the {noun}" onclick={choose} />
    {#if role !== 'data'}
      <Button
        variant="quiet"
        size="small"
        icon="close"
        label="Remove the {noun}"
        onclick={() => attempt('data:remove-file', { role })}
      />
    {/if}
  </div>
{:else}
  <div>
    <Button variant="link" icon="add" onclick={choose}>Add a {noun}…</Button>
    <p class="muted small">{purpose}</p>
  </div>
{/if}

<style>
  .file {
    display: flex;
    align-items: center;
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-3);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--page);
  }
  .words {
    display: grid;
    flex: 1;
    padding-left: 10px;
    font-size: var(--text-xs);
    line-height: 1.4;
    text-align: left;
  }
  .name {
    font-size: var(--text-sm);
    font-weight: 500;
  }
</style>
