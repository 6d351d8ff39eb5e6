<!-- A column of numbers that belongs to the outcome: its follow-up time or its exposure. -->
<script lang="ts">
  import { settingText } from '../../../src-core/analysis/settings';
  import type { ColumnHeading } from '../../../src-main/app/contract';
  import { KIND_LABELS } from '../../components/column-kinds';
  import ColumnPicker from '../../components/ColumnPicker.svelte';
  import Field from '../../components/Field.svelte';
  import { question } from '../../state/question.svelte';
  import { asCompanion } from './roles';

  interface Props {
    setting: 'time' | 'exposure';
    columns: readonly ColumnHeading[];
    placeholder: string;
    optional?: boolean;
  }

  let { setting, columns, placeholder, optional }: Props = $props();

  const chosen = $derived(question.settings[setting]);

  function objection({ name, kind }: ColumnHeading): string | undefined {
    if (name === question.settings.outcome) return 'The outcome';
    return kind === 'numeric' ? undefined : KIND_LABELS[kind];
  }
</script>

<Field
  {...settingText(setting)}
  onreset={optional && chosen !== undefined ? () => question.change({ [setting]: undefined }) : undefined}
>
  {#snippet children(control)}
    <ColumnPicker
      {...control}
      {columns}
      {chosen}
      {placeholder}
      {objection}
      onpick={({ name }) => name !== chosen && question.change(asCompanion(question.settings, setting, name))}
    />
  {/snippet}
</Field>
