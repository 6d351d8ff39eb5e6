<!-- The column that names the site and, for a risk, the threshold. -->
<script lang="ts">
  import { settingText } from '../../../src-core/analysis/settings';
  import type { ColumnHeading } from '../../../src-main/app/contract';
  import ColumnPicker from '../../components/ColumnPicker.svelte';
  import Field from '../../components/Field.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import { columns } from '../../state/columns.svelte';
  import { question } from '../../state/question.svelte';
  import { asSite, outcomeRole } from '../question/roles';

  let { risk }: { risk: boolean } = $props();

  const settings = $derived(question.settings);
  const { site, threshold } = $derived(settings);
  const tidy = (value: number) => Number(value.toPrecision(12));
  const objection = ({ name }: ColumnHeading) =>
    name === settings.group ? 'The patient' : outcomeRole(settings, name);
</script>

<Field
  {...settingText('site')}
  onreset={site === undefined ? undefined : () => question.change(asSite(settings, undefined))}
>
  {#snippet children(control)}
    <ColumnPicker
      {...control}
      columns={columns.list ?? []}
      chosen={site}
      placeholder="None"
      {objection}
      onpick={({ name }) => question.change(asSite(settings, name))}
    />
  {/snippet}
</Field>
{#if risk || threshold !== undefined}
  <NumberField
    label="{settingText('threshold').label} (%)"
    help="The predicted risk at which you would act. The report gives sensitivity, specificity and predictive values at it."
    value={threshold && tidy(100 * threshold)}
    min={0}
    aboveMin
    max={99}
    onchange={(percent) => question.change({ threshold: tidy(percent / 100) })}
    onclear={() => question.change({ threshold: undefined })}
  />
{/if}
