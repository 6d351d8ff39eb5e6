<script lang="ts">
  import type { Plan } from '../../../src-core/analysis/result';
  import { settingText } from '../../../src-core/analysis/settings';
  import type { KindSetting } from '../../../src-core/outcomes/kind';
  import { kindOf } from '../../../src-core/outcomes/kinds';
  import { KIND_TEXTS } from '../../../src-core/outcomes/question/reading';
  import type { ColumnHeading } from '../../../src-main/app/contract';
  import Callout from '../../components/Callout.svelte';
  import Card from '../../components/Card.svelte';
  import ColumnPicker from '../../components/ColumnPicker.svelte';
  import Field from '../../components/Field.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { question } from '../../state/question.svelte';
  import CompanionPicker from './CompanionPicker.svelte';
  import GradeOrder from './GradeOrder.svelte';
  import { asFollowUp, asKind, kindIn, OFFER } from './outcome-choices';
  import type { OutcomeReader } from './outcome-reading.svelte';
  import Remedies from './Remedies.svelte';
  import { outcomeObjection } from './roles';
  import StatusMeanings from './StatusMeanings.svelte';

  interface Props {
    reader: OutcomeReader;
    columns: readonly ColumnHeading[];
    plan?: Plan;
  }

  let { reader, columns, plan: latest }: Props = $props();

  const settings = $derived(question.settings);
  const { reading } = $derived(reader);
  const kind = $derived(reading && kindIn(settings, reading));
  const kinds = $derived(reading && kind ? [...new Set([...reading.kinds, kind])] : []);
  const takes = (setting: KindSetting) => kind !== undefined && kindOf({ kind }).settings.includes(setting);
  const plan = $derived(
    latest?.outcome.name === settings.outcome && latest?.outcome.kind === kind ? latest : undefined,
  );
  const levels = $derived(plan?.outcome.levels);
  const horizon = $derived(
    settings.horizon ?? (plan && 'horizon' in plan.outcome ? plan.outcome.horizon : undefined),
  );
  const offer = $derived(takes('time') || settings.exposure !== undefined ? undefined : reading?.followUp);
</script>

<Card title="What do you want to explain?">
  <div class="columns">
    <Field
      {...settingText('outcome')}
      help={takes('time') ? 'The column that says how follow-up ended.' : 'The column to explain.'}
    >
      {#snippet children(control)}
        <ColumnPicker
          {...control}
          {columns}
          chosen={reader.picking ?? settings.outcome}
          placeholder="Choose a column"
          objection={outcomeObjection}
          onpick={({ name }) => reader.pick(name)}
        />
      {/snippet}
    </Field>
    {#if reading && kind && kinds.length > 1}
      <SelectField
        label="What kind is it?"
        help="{kind === reading.guess ? `${reading.reason} ` : ''}{KIND_TEXTS[kind].help}"
        options={kinds.map((one) => [one, KIND_TEXTS[one].label] as const)}
        value={kind}
        onchange={(chosen) => question.change(asKind(settings, reading, chosen))}
      />
    {/if}
    {#if takes('time')}
      <CompanionPicker setting="time" {columns} placeholder="Choose a column" />
      {#if horizon !== undefined}
        <NumberField
          {...settingText('horizon')}
          help="Risks are given by this time, in the unit of the follow-up time."
          value={horizon}
          min={0}
          aboveMin
          onchange={(horizon) => question.change({ horizon })}
        />
      {/if}
    {:else if takes('exposure')}
      <CompanionPicker setting="exposure" {columns} placeholder="None: the same for every row" optional />
    {:else if takes('event') && (levels || settings.event !== undefined)}
      <SelectField
        {...settingText('event')}
        help="The category whose probability is predicted."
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
  {#if reading && takes('time') && reading.values.length > 0}
    <StatusMeanings {reading} {plan} />
  {:else if reading && settings.grades}
    <GradeOrder {reading} given={settings.grades} />
  {/if}
  {#if offer}
    <Callout tone="warning" title="Were these patients followed over time?">
      {offer.reason} If so, analyse the two together, which allows for those who had no event when last seen. Either
      one alone gives misleading results.
      <Remedies remedies={[{ label: OFFER, settings: asFollowUp(settings, offer) }]} />
    </Callout>
  {/if}
</Card>

<style>
  .columns {
    grid-template-columns: repeat(auto-fit, minmax(min(max(220px, 40%), 100%), 1fr));
  }
</style>
