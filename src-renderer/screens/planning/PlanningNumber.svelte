<!-- A number of the design, with the schema's label, help and range. -->
<script lang="ts">
  import { type PlanningDesign, planningSchema } from '../../../src-core/study/planning/design';
  import NumberField from '../../components/NumberField.svelte';
  import { plan } from './plan.svelte';

  interface Props {
    name: Exclude<keyof PlanningDesign, 'outcome' | 'shape' | 'method'>;
    /** A share, typed as a percentage. */
    percent?: boolean;
  }

  let { name, percent = false }: Props = $props();

  const meta = $derived(planningSchema.shape[name].meta());
  const range = $derived(planningSchema.shape[name].unwrap());
  const shown = (value: number) => (percent ? Number((100 * value).toPrecision(12)) : value);
</script>

<NumberField
  label="{meta?.title}{percent ? ' (%)' : ''}"
  help={meta?.description}
  value={shown(plan.design[name])}
  min={shown(range.minValue ?? 0)}
  max={shown(range.maxValue ?? Infinity)}
  integer={range.isInt}
  onchange={(value) => plan.change({ [name]: percent ? value / 100 : value })}
/>
