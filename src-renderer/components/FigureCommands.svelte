<script lang="ts">
  import type { Figure } from '../../src-core/figures/figure';
  import { attempt, confirmSaved } from '../state/bridge.svelte';
  import { messages } from '../state/messages.svelte';
  import Button from './Button.svelte';
  import CellTable from './CellTable.svelte';
  import Chart from './Chart.svelte';
  import Dialog from './Dialog.svelte';
  import { copyFigure } from './draw-figure';
  import { figureRun } from './figure-source';
  import HelpButton from './HelpButton.svelte';
  import Menu from './Menu.svelte';

  let { figure, help }: { figure: Figure; help?: string } = $props();

  const runId = figureRun();
  let enlarged = $state(false);

  async function copy() {
    try {
      await copyFigure(figure);
      messages.confirm('Figure copied');
    } catch {
      messages.fail('The figure could not be put on the clipboard. Save it as a file instead.');
    }
  }

  async function save(format: 'png' | 'svg') {
    confirmSaved(await attempt('figure:save', { runId: runId(), figureId: figure.id, format }));
  }
</script>

<div class="commands">
  <Button variant="quiet" size="small" icon="copy" label="Copy figure: {figure.title}" onclick={copy} />
  <Menu
    variant="quiet"
    size="small"
    icon="save"
    label="Save figure: {figure.title}"
    items={[
      { label: 'Save as picture (PNG)…', run: () => save('png') },
      { label: 'Save as drawing (SVG)…', run: () => save('svg') },
    ]}
  />
  <Button
    variant="quiet"
    size="small"
    icon="enlarge"
    label="Enlarge, with the numbers: {figure.title}"
    onclick={() => (enlarged = true)}
  />
  {#if help}<HelpButton topic={help} about={figure.title} />{/if}
</div>

{#if enlarged}
  <Dialog title={figure.title} wide onclose={() => (enlarged = false)}>
    <Chart {figure} />
    <p class="muted small">{figure.caption}</p>
    <CellTable table={figure.data} />
  </Dialog>
{/if}

<style>
  .commands {
    display: flex;
    flex: none;
    margin-right: -6px;
  }
</style>
