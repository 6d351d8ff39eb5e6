<!-- A file that can be read in more than one way. -->
<script lang="ts">
  import type { DataState, ImportQuestion } from '../../../src-main/app/contract';
  import Button from '../../components/Button.svelte';
  import Card from '../../components/Card.svelte';
  import Disclosure from '../../components/Disclosure.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import { withoutFlags } from '../../components/without-flags';
  import { changeOptions } from './change-options';
  import FilesPanel from './FilesPanel.svelte';

  let { question, data }: { question: ImportQuestion; data: DataState } = $props();
</script>

<EmptyState icon="help" title="One question about this file">
  <p class="question">{withoutFlags(question.message)}</p>
  <p class="small">A wrong guess would change your results. You can undo your answer.</p>
  {#snippet actions()}
    {#each question.choices as { label, options } (label)}
      <Button size="large" onclick={() => changeOptions(options)}>{label}</Button>
    {/each}
  {/snippet}
</EmptyState>
<div class="other">
  <Card>
    <Disclosure title="Files and reading options"><FilesPanel {data} /></Disclosure>
  </Card>
</div>

<style>
  .question {
    margin-bottom: var(--space-2);
    color: var(--text);
  }
  .other {
    width: 100%;
    max-width: 420px;
    margin: 0 auto;
  }
</style>
