<script lang="ts">
  import type { ProjectState } from '../../src-main/app/contract';
  import Logo from '../components/Logo.svelte';
  import Menu from '../components/Menu.svelte';
  import { attempt, confirmSaved } from '../state/bridge.svelte';
  import { view } from '../state/view.svelte';

  let { project }: { project: ProjectState } = $props();

  const save = async (channel: 'project:save' | 'project:save-as') => confirmSaved(await attempt(channel));
</script>

<div class="heading">
  <Logo size={30} />
  <div class="words">
    <strong class="truncate" title={project.name}><bdi>{project.name}</bdi></strong>
    <span class="muted">
      {!project.saved ? 'Not saved yet' : project.dirty ? 'Unsaved changes' : 'Saved'}
    </span>
  </div>
  <Menu
    variant="quiet"
    size="small"
    icon="down"
    label="Project commands"
    items={[
      { label: 'Save', icon: 'save', run: () => save('project:save') },
      { label: 'Save as…', icon: 'copy', run: () => save('project:save-as') },
      { label: 'Open another file…', icon: 'open', run: () => attempt('open:dialog') },
      { label: 'Plan a study', icon: 'target', run: () => view.show('planning') },
      { label: 'Close project', icon: 'close', run: () => attempt('project:close') },
    ]}
  />
</div>

<style>
  .heading {
    display: flex;
    height: 68px;
    flex: none;
    align-items: center;
    padding-left: 5px;
    border-bottom: 1px solid var(--line);
    gap: var(--space-2);
  }
  .words {
    display: grid;
    flex: 1;
    line-height: 1.3;
  }
  span {
    font-size: var(--text-xs);
  }
</style>
