<script lang="ts">
  import type { AppState } from '../../../src-main/app/contract';
  import Button from '../../components/Button.svelte';
  import Icon from '../../components/Icon.svelte';
  import Logo from '../../components/Logo.svelte';
  import ThemeMenu from '../../frame/ThemeMenu.svelte';
  import { attempt } from '../../state/bridge.svelte';
  import { pasteTable } from '../../state/commands';
  import { help } from '../../state/help.svelte';
  import { view } from '../../state/view.svelte';
  import Examples from './Examples.svelte';
  import RecentFiles from './RecentFiles.svelte';
  import Recovery from './Recovery.svelte';

  let { state }: { state: AppState } = $props();
</script>

<div class="welcome">
  <div class="sheet stack">
    <div class="masthead">
      <Logo size={48} />
      <div class="words">
        <h1 tabindex="-1">NVSD</h1>
        <p class="muted">Find which of many measurements relate to an outcome, straight-line or not.</p>
      </div>
      <div class="row tools">
        <ThemeMenu />
        <Button variant="quiet" icon="help" label="Help" onclick={() => help.show('welcome')} />
      </div>
    </div>

    {#each state.recoverable as work (work.id)}<Recovery {work} />{/each}

    <div class="drop">
      <span class="icon"><Icon name="table" size={32} /></span>
      <h2>Drop a table or a project here</h2>
      <p class="muted small">Excel, CSV or other text, SPSS, Stata, SAS, Parquet, OpenDocument or GEO</p>
      <div class="row">
        <Button variant="primary" size="large" icon="open" onclick={() => attempt('open:dialog')}>
          Open a file…
        </Button>
        <Button size="large" icon="paste" onclick={pasteTable}>Paste a table</Button>
      </div>
    </div>

    {#if state.recent.length > 0}<RecentFiles files={state.recent} />{/if}
    <Examples />

    <div class="foot row muted small">
      <span>Your data never leaves this computer. Version {state.version}.</span>
      <Button variant="link" size="small" onclick={() => view.show('planning')}>
        No data yet? Plan a study
      </Button>
    </div>
  </div>
</div>

<style>
  .welcome {
    display: grid;
    height: 100%;
    padding: var(--space-5);
    overflow-y: auto;
  }
  .sheet {
    width: 100%;
    max-width: 960px;
    margin: auto;
    gap: var(--space-5);
  }
  .masthead {
    display: flex;
    align-items: center;
    gap: var(--space-4);
  }
  .words {
    flex: 1;
  }
  .tools {
    gap: 0;
  }
  h1 {
    font-size: var(--text-2xl);
    line-height: 1.15;
  }
  .drop {
    display: grid;
    justify-items: center;
    padding: clamp(16px, 12vh - 56px, 56px) var(--space-4);
    border: 1.5px dashed var(--line-button);
    border-radius: var(--radius-lg);
    background: var(--surface);
    gap: var(--space-1);
    text-align: center;
  }
  .icon {
    display: flex;
    color: var(--accent);
  }
  .drop .row {
    justify-content: center;
    margin-top: var(--space-3);
  }
  .foot {
    justify-content: space-between;
  }
</style>
