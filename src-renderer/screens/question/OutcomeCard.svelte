<script lang="ts">
  import type { Plan } from '../../../src-core/analysis/result';
  import { settingText } from '../../../src-core/analysis/settings';
  import type { ColumnHeading } from '../../../src-main/app/contract';
  import Card from '../../components/Card.svelte';
  import ColumnPicker from '../../components/ColumnPicker.svelte';
  import Field from '../../components/Field.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { question } from '../../state/question.svelte';
  import { asOutcome, outcomeObjection } from './roles';

  let { columns, plan }: { columns: readonly ColumnHeading[]; plan?: Plan } = $props();

  const settings = $derived(question.settings);
  const levels = $derived(plan?.outcome.name === settings.outcome ? plan?.outcome.levels : undefined);
</script>

<Card title="What do you want to explain?">
  <div class="columns" style:--column="220px">
    <Field {...settingText('outcome')}>
      {#snippet children(control)}
        <ColumnPicker
          {...control}
          {columns}
          chosen={settings.outcome}
          placeholder="Choose a column"
          objection={outcomeObjection}
          onpick={({ name }) => question.change(asOutcome(settings, name))}
        />
      {/snippet}
    </Field>
    {#if levels || settings.event !== undefined}
      <SelectField
        {...settingText('event')}
        options={(levels?.toSorted() ?? [settings.event ?? '']).map((level) => [level, level] as const)}
        value={settings.event ?? levels?.[1]}
        onchange={(event) => question.change({ event })}
        onreset={settings.event === undefined ? undefined : () => question.change({ event: undefined })}
      />
    {/if}
    {#if settings.outcomeScale || plan?.advice?.some(({ code }) => code === 'skewed-outcome')}
      <SelectField
        {...settingText('outcomeScale')}
        options={[
          ['linear', 'As it is'],
          ['log', 'Its logarithm'],
        ] as const}
        value={settings.outcomeScale ?? 'linear'}
        onchange={(outcomeScale) => question.change({ outcomeScale })}
      />
    {/if}
  </div>
</Card>
