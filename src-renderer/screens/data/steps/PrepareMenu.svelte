<!-- The steps that begin with no column, and the files that steps come from and go to. -->
<script lang="ts">
  import Menu, { type MenuItem } from '../../../components/Menu.svelte';
  import { attempt, confirmSaved } from '../../../state/bridge.svelte';
  import { editing } from './editing.svelte';

  let { hasSteps, onimport }: { hasSteps: boolean; onimport: () => void } = $props();

  const load = (what: 'dictionary' | 'steps') => () => attempt('steps:import', { what }).then(onimport);
  const save = (what: 'table' | 'dictionary' | 'steps') => () =>
    attempt('steps:export', { what }).then(confirmSaved);

  const items: MenuItem[] = $derived([
    { label: 'Keep some rows…', icon: 'filter', run: () => editing.open({ form: 'filter' }) },
    { label: 'Compute a column…', icon: 'add', run: () => editing.open({ form: 'compute' }) },
    { label: 'Import a dictionary…', icon: 'open', run: load('dictionary') },
    { label: 'Load steps…', icon: 'open', run: load('steps') },
    { label: 'Save the steps…', icon: 'save', disabled: !hasSteps, run: save('steps') },
    { label: 'Export the prepared table…', icon: 'table', run: save('table') },
    { label: 'Export its dictionary…', icon: 'file', run: save('dictionary') },
  ]);
</script>

<Menu {items} icon="edit">Prepare the data</Menu>
