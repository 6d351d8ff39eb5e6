<!-- The project, its four steps and its runs. In a narrow window it folds to a strip. -->
<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import type { ProjectState } from '../../src-main/app/contract';
  import Button from '../components/Button.svelte';
  import { travel } from '../state/commands';
  import { help } from '../state/help.svelte';
  import { view } from '../state/view.svelte';
  import ProjectHeading from './ProjectHeading.svelte';
  import RunList from './RunList.svelte';
  import Steps from './Steps.svelte';
  import ThemeMenu from './ThemeMenu.svelte';

  let { project }: { project: ProjectState } = $props();

  const narrow = new MediaQuery('max-width: 820px');
  const place = $derived(`${view.screen} ${view.run?.id} ${narrow.current} ${help.open}`);
  // Going anywhere folds it again.
  let unfolded = $derived(place === '');
  const folded = $derived(narrow.current && !unfolded);
</script>

<div class="slot" class:narrow={narrow.current}>
  <nav class:folded aria-label="Project">
    {#if narrow.current}
      <Button
        variant="quiet"
        icon={folded ? 'menu' : 'close'}
        label="Project and runs"
        aria-expanded={!folded}
        onclick={() => (unfolded = !unfolded)}
      />
    {/if}
    {#if !folded}<ProjectHeading {project} />{/if}
    <Steps {project} {folded} />
    {#if !folded}
      <RunList runs={project.runs} />
      <div class="tools">
        {#each [['undo', 'Undo'], ['redo', 'Redo']] as const as [direction, word] (direction)}
          <Button
            variant="quiet"
            icon={direction}
            label={project[direction] ? `${word}: ${project[direction]}` : word}
            disabled={!project[direction]}
            onclick={() => travel(direction)}
          />
        {/each}
        <span></span>
        <ThemeMenu />
        <Button variant="quiet" icon="help" label="Help" onclick={() => help.show(view.screen)} />
      </div>
    {/if}
  </nav>
</div>

<style>
  .slot {
    --width: clamp(220px, 17.5vw, 280px);
    width: var(--width);
    flex: none;
  }
  nav {
    position: relative;
    z-index: 10;
    display: flex;
    width: var(--width);
    height: 100%;
    flex-direction: column;
    padding: 0 10px;
    border-right: 1px solid var(--line);
    background: var(--surface);
    gap: var(--space-3);
    overflow-y: auto;
  }
  .narrow {
    width: 49px;
  }
  .narrow nav {
    padding-top: 6px;
    box-shadow: var(--shadow-raised);
    gap: var(--space-1);
  }
  .narrow .folded {
    width: 49px;
    padding: 6px var(--space-2);
    box-shadow: none;
  }
  .tools {
    display: flex;
    padding: var(--space-2) 0;
    border-top: 1px solid var(--line);
  }
  .tools span {
    flex: 1;
  }
</style>
