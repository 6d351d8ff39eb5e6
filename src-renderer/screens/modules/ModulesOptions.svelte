<!-- The choices that a module search has beyond those of any analysis. -->
<script lang="ts">
  import {
    modulesSettingsSchema,
    modulesSettingText,
    OWN_SETTINGS,
  } from '../../../src-core/modules/settings';
  import Button from '../../components/Button.svelte';
  import Disclosure from '../../components/Disclosure.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import { attempt } from '../../state/bridge.svelte';
  import { DEFAULT_SETTINGS, geneSetsNames, type ModulesRequest } from './request';

  let { value = $bindable() }: { value: ModulesRequest } = $props();

  const own = $derived(
    value.geneSetsId === undefined ? undefined : (geneSetsNames.get(value.geneSetsId) ?? 'Your GMT file'),
  );
  const changed = $derived(
    OWN_SETTINGS.filter(
      (name) => (value.settings[name] ?? DEFAULT_SETTINGS[name]) !== DEFAULT_SETTINGS[name],
    ),
  );

  async function chooseGeneSets() {
    const chosen = await attempt('gene-sets:choose');
    if (!chosen) return;
    geneSetsNames.set(chosen.id, chosen.name);
    value = { ...value, geneSetsId: chosen.id };
  }
</script>

<div class="row sets">
  <div>
    <strong>Gene sets</strong>
    <p class="muted"><bdi>{own ?? 'Gene Ontology biological processes, human'}</bdi></p>
  </div>
  <div class="row">
    {#if own}
      <Button variant="link" onclick={() => (value = { settings: value.settings })}>Use Gene Ontology</Button>
    {/if}
    <Button onclick={chooseGeneSets}>Choose a GMT file…</Button>
  </div>
</div>

<Disclosure title="Module settings" note={changed.length > 0 ? `${changed.length} changed` : undefined}>
  <div class="columns" style:--column="220px">
    {#each OWN_SETTINGS as name (name)}
      {@const range = modulesSettingsSchema.shape[name].unwrap()}
      <NumberField
        {...modulesSettingText(name)}
        value={value.settings[name] ?? DEFAULT_SETTINGS[name]}
        initial={DEFAULT_SETTINGS[name]}
        min={range.minValue ?? undefined}
        max={range.maxValue ?? undefined}
        integer
        onchange={(number) => (value = { ...value, settings: { ...value.settings, [name]: number } })}
      />
    {/each}
  </div>
</Disclosure>

<style>
  .sets {
    justify-content: space-between;
    overflow-wrap: anywhere;
  }
</style>
