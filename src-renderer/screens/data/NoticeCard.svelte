<!-- One decision of the importer, with the other ways to decide. -->
<script lang="ts">
  import type { Choice, Notice } from '../../../src-core/table/table';
  import Button from '../../components/Button.svelte';
  import { withoutFlags } from '../../components/without-flags';
  import { takeChoice } from './steps/change-steps';

  let { notice, onshow }: { notice: Notice; onshow?: (column: string) => void } = $props();

  const column = $derived(notice.column ?? notice.columns?.[0]);

  // The column's name already stands above the message.
  const text = $derived(
    notice.column === undefined
      ? notice.message
      : notice.message.replace(/^["“][^"”]*["”]: (.)/, (_, first) => first.toUpperCase()),
  );

  async function choose(choice: Choice, button: HTMLElement) {
    const panel = button.closest<HTMLElement>('[role=tabpanel]');
    await takeChoice(choice);
    // The button goes with the decision that it overruled.
    if (!button.isConnected) panel?.focus();
  }
</script>

<li>
  {#if onshow && column !== undefined}
    <Button variant="link" size="small" title="Show this column" onclick={() => onshow(column)}>
      <bdi>{column}</bdi>{notice.columns && notice.columns.length > 1 ? ' and others' : ''}
    </Button>
  {/if}
  <p class="small">{withoutFlags(text)}</p>
  {#if notice.choices?.length}
    <div class="row">
      {#each notice.choices as choice (choice.label)}
        <Button size="small" onclick={(event) => choose(choice, event.currentTarget)}>{choice.label}</Button>
      {/each}
    </div>
  {/if}
</li>

<style>
  li {
    padding: var(--space-3) 0;
    border-bottom: 1px solid var(--line);
    list-style: none;
  }
  li:first-child {
    padding-top: 0;
  }
  li:last-child {
    padding-bottom: 0;
    border-bottom: none;
  }
  .row {
    margin-top: var(--space-2);
    gap: 6px;
  }
</style>
