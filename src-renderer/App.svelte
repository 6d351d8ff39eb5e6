<script lang="ts">
  import BackStrip from './frame/BackStrip.svelte';
  import BusyNotice from './frame/BusyNotice.svelte';
  import CurrentScreen from './frame/CurrentScreen.svelte';
  import DropLayer from './frame/DropLayer.svelte';
  import Messages from './frame/Messages.svelte';
  import Rail from './frame/Rail.svelte';
  import HelpPanel from './help/HelpPanel.svelte';
  import { app } from './state/app.svelte';
  import { columns } from './state/columns.svelte';
  import { openPasted } from './state/commands';
  import { help } from './state/help.svelte';
  import { isTextField } from './state/typing';
  import { view } from './state/view.svelte';

  $effect(() => columns.follow());

  function onpaste({ target, clipboardData }: ClipboardEvent) {
    if (isTextField(target) || (view.screen !== 'welcome' && view.screen !== 'data')) return;
    void openPasted(clipboardData?.getData('text/plain') ?? '');
  }
</script>

<svelte:document {onpaste} />

{#if app.state}
  <div class="window">
    {#if app.project}<Rail project={app.project} />{:else if view.screen !== 'welcome'}<BackStrip />{/if}
    <CurrentScreen state={app.state} />
    {#if help.open}<HelpPanel />{/if}
  </div>
  <BusyNotice />
  <Messages />
  <DropLayer />
{/if}

<style>
  .window {
    position: relative;
    display: flex;
    height: 100%;
  }
</style>
