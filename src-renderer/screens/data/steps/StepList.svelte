<!-- The data steps in their order, each with what it did. -->
<script lang="ts">
  import { stepEffect } from '../../../../src-core/report/steps';
  import type { Step, StepRecord } from '../../../../src-core/table/step';
  import Button from '../../../components/Button.svelte';
  import { removeStep } from './change-steps';
  import { editing } from './editing.svelte';
  import { editorOf } from './editors';

  let { steps, records }: { steps: readonly Step[]; records: readonly StepRecord[] } = $props();

  async function remove(at: number, button: HTMLElement) {
    const panel = button.closest<HTMLElement>('[role=tabpanel]');
    await removeStep(steps, at);
    if (!button.isConnected) panel?.focus();
  }

  /** A report may not quote an identifier, but the user may see their own filter. */
  function wordsOf(step: Step, { text, confidential }: StepRecord): string {
    return confidential && step.kind === 'keep' ? `Kept the rows where ${step.where}.` : text;
  }
</script>

<ol>
  {#each steps as step, at (at)}
    {@const record = records[at]}
    {@const editor = editorOf(step, at)}
    <li>
      <span class="number muted figures" aria-hidden="true">{at + 1}</span>
      <div class="small">
        <p>{wordsOf(step, record)}</p>
        <p class="muted">{stepEffect(record)}</p>
        {#each record.warnings ?? [] as { message }, index (index)}<p class="warning">{message}</p>{/each}
      </div>
      <div class="commands">
        {#if editor}
          <Button
            size="small"
            variant="quiet"
            icon="edit"
            label="Change step {at + 1}"
            onclick={() => editing.open(editor)}
          />
        {/if}
        <Button
          size="small"
          variant="quiet"
          icon="delete"
          label="Remove step {at + 1}"
          onclick={(event) => remove(at, event.currentTarget)}
        />
      </div>
    </li>
  {/each}
</ol>

<style>
  ol {
    padding: 0;
  }
  li {
    display: grid;
    padding: var(--space-2) 0;
    border-top: 1px solid var(--line);
    gap: var(--space-2);
    grid-template-columns: auto minmax(0, 1fr) auto;
  }
  li:first-child {
    border-top: 0;
  }
  .number {
    font-size: var(--text-sm);
  }
  .warning {
    color: var(--warning);
  }
  .commands {
    display: flex;
    align-items: start;
  }
</style>
