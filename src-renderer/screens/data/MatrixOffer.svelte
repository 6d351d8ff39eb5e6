<script lang="ts">
  import Button from '../../components/Button.svelte';
  import Callout from '../../components/Callout.svelte';
  import { attempt } from '../../state/bridge.svelte';
  import { changeOptions } from './change-options';
  import type { MatrixHint } from './matrix-hint';

  let { hint }: { hint: MatrixHint } = $props();

  const OFFERS = {
    turn: {
      title: 'Is each row a gene or a probe?',
      text: 'Each row is now taken for a patient. If the columns are your samples, the table must be turned.',
      label: 'Turn the table',
      run: () => changeOptions({ variablesInRows: true }),
    },
    'add-samples': {
      title: 'Is the outcome in another file?',
      text: 'Add the table that has one row for each sample. It is joined by identifier, in any order.',
      label: 'Add a sample sheet…',
      run: () => attempt('data:choose-file', { role: 'samples' }),
    },
  };
  const offer = $derived(OFFERS[hint]);
</script>

<Callout title={offer.title}>
  {offer.text}
  {#snippet actions()}<Button size="small" onclick={offer.run}>{offer.label}</Button>{/snippet}
</Callout>
