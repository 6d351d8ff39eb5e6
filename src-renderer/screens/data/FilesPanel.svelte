<script lang="ts">
  import type { DataState } from '../../../src-main/app/contract';
  import Button from '../../components/Button.svelte';
  import CheckField from '../../components/CheckField.svelte';
  import Disclosure from '../../components/Disclosure.svelte';
  import { changeOptions } from './change-options';
  import FileSlot from './FileSlot.svelte';
  import LayoutOptions from './LayoutOptions.svelte';
  import ValueOptions from './ValueOptions.svelte';

  let { data }: { data: DataState } = $props();

  const { files, options } = $derived(data);
</script>

<FileSlot role="data" file={files.data} />
<CheckField
  label="Variables are in rows"
  help="As in a gene expression matrix, with one column for each sample."
  checked={options.variablesInRows ?? false}
  onchange={(variablesInRows) => changeOptions({ variablesInRows })}
/>
<FileSlot role="samples" file={files.samples} />
<FileSlot role="probes" file={files.probes} />

<Disclosure title="What cells mean">
  <ValueOptions {options} onchange={changeOptions} />
</Disclosure>
<Disclosure title="Layout of the data file">
  <LayoutOptions fileName={files.data.name} {options} onchange={changeOptions} />
</Disclosure>
{#each [['samples', 'sample sheet'], ['probes', 'probe map']] as const as [role, noun] (role)}
  {@const file = files[role]}
  {#if file}
    <Disclosure title="Layout of the {noun}">
      <LayoutOptions
        fileName={file.name}
        options={options[role] ?? {}}
        onchange={(change) => changeOptions({ [role]: change })}
      />
    </Disclosure>
  {/if}
{/each}
{#if Object.keys(options).length > 0}
  <Button icon="undo" onclick={() => changeOptions({}, true)}>Take back all my corrections</Button>
{/if}
