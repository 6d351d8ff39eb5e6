<script lang="ts">
  import { SECTION_NAMES, type SectionName, SECTIONS } from '../../../src-core/report/sections';
  import CheckField from '../../components/CheckField.svelte';
  import Disclosure from '../../components/Disclosure.svelte';
  import { attempt } from '../../state/bridge.svelte';

  let { leaveOut = [] }: { leaveOut?: readonly SectionName[] } = $props();

  const choose = (name: SectionName, wanted: boolean) =>
    attempt('report:change', {
      leaveOut: SECTION_NAMES.filter((other) => (other === name ? !wanted : leaveOut.includes(other))),
    });
</script>

<Disclosure title="Sections" note={leaveOut.length > 0 ? `${leaveOut.length} left out` : 'All'}>
  <div>
    {#each SECTION_NAMES as name (name)}
      <CheckField
        label={SECTIONS[name]}
        checked={!leaveOut.includes(name)}
        onchange={(wanted) => choose(name, wanted)}
      />
    {/each}
  </div>
  <p class="muted small">The summary and the cautions are always there.</p>
</Disclosure>
