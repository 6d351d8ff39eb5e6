<!-- What a step would do: to how many rows, and with which values in the first few. -->
<script lang="ts">
  import { countOf } from '../../../../src-core/figures/format';
  import { stepEffect } from '../../../../src-core/report/steps';
  import type { StepPreview } from '../../../../src-core/steps/preview';
  import Callout from '../../../components/Callout.svelte';
  import { readable } from '../readable';

  let { record, rows, sample }: Extract<StepPreview, { record: unknown }> = $props();

  const effect = $derived(stepEffect(record));
</script>

<div class="stack" style:--gap="var(--space-2)">
  {#if record.kind === 'keep'}
    <p><strong>Keeps {countOf(rows, 'row')}.</strong> <span class="muted">{effect}</span></p>
  {:else if sample.length === 0}
    <p class="muted small">{record.text} {effect}</p>
  {:else}
    <table class="small figures">
      <caption class="muted">The first rows</caption>
      <thead>
        <tr>
          {#each sample as { name, made } (name)}
            <th scope="col" class="truncate" class:made><bdi>{name}</bdi></th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each sample[0].cells.keys() as row (row)}
          <tr>
            {#each sample as { name, made, cells } (name)}
              <td class="truncate" class:made class:muted={!cells[row]}>
                {readable(cells[row]) || 'missing'}
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
  {#each record.warnings ?? [] as { message } (message)}<Callout tone="warning">{message}</Callout>{/each}
</div>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
  }
  caption {
    padding-bottom: var(--space-1);
    text-align: left;
  }
  th,
  td {
    padding: 2px var(--space-2);
    border-bottom: 1px solid var(--line);
    text-align: right;
  }
  th {
    font-weight: 600;
  }
  .made {
    background: var(--accent-soft);
  }
</style>
