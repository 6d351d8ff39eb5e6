<!-- A choice of the design, with the schema's label and help. -->
<script lang="ts" generics="Name extends 'outcome' | 'shape' | 'method'">
  import { type PlanningDesign, planningSchema } from '../../../src-core/study/planning/design';
  import Field from '../../components/Field.svelte';
  import { plan } from './plan.svelte';

  let { name, labels }: { name: Name; labels: Record<PlanningDesign[Name], string> } = $props();

  const meta = $derived(planningSchema.shape[name].meta());
</script>

<Field label={meta?.title ?? name} help={meta?.description}>
  {#snippet children(control)}
    <select
      {...control}
      value={plan.design[name]}
      onchange={({ currentTarget }) => plan.change({ [name]: currentTarget.value })}
    >
      {#each Object.entries<string>(labels) as [value, label] (value)}
        <option {value}>{label}</option>
      {/each}
    </select>
  {/snippet}
</Field>
