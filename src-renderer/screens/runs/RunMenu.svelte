<script lang="ts">
  import { hasModel } from '../../../src-core/runs/registry';
  import type { RunSummary } from '../../../src-main/app/contract';
  import Button from '../../components/Button.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import Menu from '../../components/Menu.svelte';
  import { app } from '../../state/app.svelte';
  import { attempt } from '../../state/bridge.svelte';
  import { repeatRun } from '../../state/start-run';
  import { view } from '../../state/view.svelte';

  let { run }: { run: RunSummary } = $props();

  const id = $props.id();
  let dialog = $state<'rename' | 'delete'>();
  let name = $state('');

  const comparable = $derived(
    hasModel(run) && app.project?.runs.some((other) => hasModel(other) && other.id !== run.id),
  );

  const close = () => (dialog = undefined);

  function askName() {
    name = run.name;
    dialog = 'rename';
  }

  function rename(event: SubmitEvent) {
    event.preventDefault();
    void attempt('run:rename', { runId: run.id, name });
    close();
  }

  async function remove() {
    close();
    await attempt('run:delete', { runId: run.id });
    // The button that had the focus has gone with the run.
    document.querySelector<HTMLElement>('main h1')?.focus();
  }
</script>

<Menu
  variant="quiet"
  size="small"
  icon="more"
  label="Commands for {run.name}"
  items={[
    { label: 'Rename…', icon: 'edit', run: askName },
    { label: 'Repeat', icon: 'repeat', disabled: app.job !== undefined, run: () => repeatRun(run.id) },
    {
      label: 'Compare with another',
      icon: 'compare',
      disabled: !comparable,
      run: () => view.compareRuns(run.id),
    },
    {
      label: 'Restore its data and settings',
      icon: 'undo',
      disabled: !run.stale.data && !run.stale.settings,
      run: () => attempt('run:restore', { runId: run.id }),
    },
    { label: 'Delete…', icon: 'delete', run: () => (dialog = 'delete') },
  ]}
/>

{#if dialog === 'rename'}
  <Dialog title="Rename run" onclose={close}>
    <form {id} onsubmit={rename}>
      <Field label="Name">
        {#snippet children(control)}
          <input
            {...control}
            maxlength="200"
            bind:value={name}
            onfocus={(event) => event.currentTarget.select()}
          />
        {/snippet}
      </Field>
    </form>
    {#snippet actions()}
      <Button onclick={close}>Cancel</Button>
      <Button variant="primary" type="submit" form={id} disabled={name.trim() === ''}>Rename</Button>
    {/snippet}
  </Dialog>
{:else if dialog === 'delete'}
  <Dialog title="Delete this run?" onclose={close}>
    <p>
      “<bdi>{run.name}</bdi>” and its fitted model will be removed from the project. This cannot be undone.
    </p>
    {#snippet actions()}
      <Button onclick={close}>Keep</Button>
      <Button variant="danger" onclick={remove}>Delete</Button>
    {/snippet}
  </Dialog>
{/if}
