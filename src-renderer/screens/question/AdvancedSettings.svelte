<script lang="ts">
  import { SHARED_SETTINGS } from '../../../src-core/modules/settings';
  import Button from '../../components/Button.svelte';
  import Card from '../../components/Card.svelte';
  import CheckField from '../../components/CheckField.svelte';
  import Disclosure from '../../components/Disclosure.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { help as helpPanel } from '../../state/help.svelte';
  import { DEFAULT_SETTINGS, question } from '../../state/question.svelte';
  import { view } from '../../state/view.svelte';
  import { checkNotes } from '../checks/check-notes';
  import CheckSettings from '../checks/CheckSettings.svelte';
  import { asSite } from './roles';
  import { SETTING_FORMS, valueLabel } from './setting-forms';

  /** The models that fit the outcome, and whether they predict a risk, once that is known. */
  let { models, risk = false }: { models?: readonly string[]; risk?: boolean } = $props();

  const settings = $derived(question.settings);
  const fits = (name: string, value?: string) =>
    name !== 'model' || value === undefined || !models || models.includes(value) || value === settings.model;
  const forms = $derived(
    SETTING_FORMS.filter(
      ({ name }) => view.goal === 'variables' || SHARED_SETTINGS.some((shared) => shared === name),
    ),
  );
  const changed = $derived(forms.filter(({ name }) => settings[name] !== DEFAULT_SETTINGS[name]));
  const checks = $derived(view.goal === 'variables' ? checkNotes(settings) : []);
  const note = $derived(
    [...checks, ...changed.map(({ name, label }) => `${label}: ${valueLabel(settings[name])}`)].join(' · ') ||
      'The defaults suit most questions',
  );

  const resetAll = () =>
    question.change({
      ...Object.fromEntries(changed.map(({ name }) => [name, DEFAULT_SETTINGS[name]])),
      ...(checks.length > 0 && { ...asSite(settings, undefined), threshold: undefined }),
    });
</script>

<Card>
  <Disclosure title="Advanced" {note}>
    <div class="columns" style:--column="230px" style:--gap="var(--space-4) var(--space-5)">
      {#if view.goal === 'variables'}<CheckSettings {risk} />{/if}
      {#each forms as form (form.name)}
        {@const { name, label, help } = form}
        {@const onchange = (value: unknown) => question.change({ [name]: value })}
        {#if form.kind === 'choice'}
          <SelectField
            {label}
            {help}
            options={form.values
              .filter((value) => fits(name, value))
              .map((value) => [value, valueLabel(value)] as const)}
            value={settings[name]}
            {onchange}
            onreset={changed.includes(form) ? () => onchange(DEFAULT_SETTINGS[name]) : undefined}
          />
        {:else if form.kind === 'number'}
          <NumberField
            {label}
            {help}
            {...form.range}
            value={Number(settings[name])}
            initial={Number(DEFAULT_SETTINGS[name])}
            {onchange}
          />
        {:else}
          <CheckField {label} {help} checked={settings[name] === true} {onchange} />
        {/if}
      {/each}
    </div>
    <div class="row" style:--gap="var(--space-4)">
      <Button size="small" disabled={changed.length + checks.length === 0} onclick={resetAll}>
        Reset all
      </Button>
      <Button variant="link" size="small" onclick={() => helpPanel.show('settings')}>
        More about these settings
      </Button>
    </div>
  </Disclosure>
</Card>
