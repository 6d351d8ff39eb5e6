<!-- The covariates, and the column that names the patient. -->
<script lang="ts">
  import { settingText } from '../../../src-core/analysis/settings';
  import type { ColumnHeading } from '../../../src-main/app/contract';
  import type { DraftSettings } from '../../../src-main/projects/project';
  import Button from '../../components/Button.svelte';
  import Card from '../../components/Card.svelte';
  import { KIND_LABELS } from '../../components/column-kinds';
  import ColumnPicker from '../../components/ColumnPicker.svelte';
  import Field from '../../components/Field.svelte';
  import { question } from '../../state/question.svelte';
  import { asCovariate, asGroup, canBeAnalysed, outcomeRole } from './roles';

  let { columns }: { columns: readonly ColumnHeading[] } = $props();

  const settings = $derived(question.settings);
  const identifiersFirst = $derived([
    ...columns.filter(({ kind }) => kind === 'identifier'),
    ...columns.filter(({ kind }) => kind !== 'identifier'),
  ]);

  const isOutcome = ({ name }: ColumnHeading) => outcomeRole(settings, name);

  function covariateObjection(column: ColumnHeading): string | undefined {
    if (!canBeAnalysed(column)) return KIND_LABELS[column.kind];
    return settings.adjust.includes(column.name) ? 'Added' : isOutcome(column);
  }

  /** The button that asks for this disappears, so the focus goes to its picker. */
  function release(patch: Partial<DraftSettings>, pickerId: string) {
    document.getElementById(pickerId)?.focus();
    void question.change(patch);
  }
</script>

<Card title="Anything to allow for?" description="Both are optional.">
  <div class="columns" style:--column="220px">
    <Field {...settingText('adjust')}>
      {#snippet children(control)}
        <div>
          <ColumnPicker
            {...control}
            {columns}
            placeholder="Add a column, such as age"
            objection={covariateObjection}
            onpick={({ name }) => question.change(asCovariate(settings, name))}
          />
        </div>
        {#if settings.adjust.length > 0}
          <ul class="row">
            {#each settings.adjust as name (name)}
              <li>
                <bdi class="truncate" title={name}>{name}</bdi>
                <Button
                  variant="quiet"
                  size="small"
                  icon="close"
                  label="Do not adjust for {name}"
                  onclick={() =>
                    release({ adjust: settings.adjust.filter((other) => other !== name) }, control.id)}
                />
              </li>
            {/each}
          </ul>
        {/if}
      {/snippet}
    </Field>
    <Field {...settingText('group')}>
      {#snippet children(control)}
        <div class="group">
          <ColumnPicker
            {...control}
            columns={identifiersFirst}
            chosen={settings.group}
            placeholder="No: one row for each patient"
            objection={isOutcome}
            onpick={({ name }) => question.change(asGroup(settings, name))}
          />
          {#if settings.group !== undefined}
            <Button
              variant="quiet"
              icon="close"
              label="Do not group the rows"
              onclick={() => release({ group: undefined }, control.id)}
            />
          {/if}
        </div>
      {/snippet}
    </Field>
  </div>
</Card>

<style>
  .group {
    display: flex;
    gap: var(--space-1);
  }
  ul {
    padding: 2px 0;
    gap: var(--space-1);
  }
  li {
    display: flex;
    max-width: 100%;
    align-items: center;
    padding-left: 10px;
    border-radius: var(--radius);
    background: var(--accent-soft);
    font-size: var(--text-sm);
    font-weight: 500;
  }
</style>
