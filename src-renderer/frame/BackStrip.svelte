<!-- Stands for the rail while there is no project. -->
<script lang="ts">
  import Button from '../components/Button.svelte';
  import { help } from '../state/help.svelte';
  import { view } from '../state/view.svelte';
</script>

<nav aria-label="NVSD">
  <Button variant="quiet" icon="left" label="Back to the start" onclick={() => view.show('welcome')} />
  <Button variant="quiet" icon="help" label="Help" onclick={() => help.show(view.screen)} />
</nav>

<style>
  nav {
    display: flex;
    flex-direction: column;
    justify-content: space-between;
    padding: 18px var(--space-2) var(--space-2);
    border-right: 1px solid var(--line);
    background: var(--surface);
  }
</style>
