<script lang="ts">
  import { countOf, formatCount } from '../../../src-core/figures/format';
  import { STEP_NOTICE } from '../../../src-core/steps/apply';
  import type { PredictionSummary } from '../../../src-main/app/contract';
  import Button from '../../components/Button.svelte';
  import Callout from '../../components/Callout.svelte';
  import Card from '../../components/Card.svelte';
  import DataTable from '../../components/DataTable.svelte';
  import Disclosure from '../../components/Disclosure.svelte';
  import { withoutFlags } from '../../components/without-flags';
  import { attempt, confirmSaved } from '../../state/bridge.svelte';
  import { predictionColumns } from './prediction-columns';

  let { summary, probabilities }: { summary: PredictionSummary; probabilities: boolean } = $props();

  const FLAGS = {
    missing: 'with no value, which was filled in from similar rows',
    'unseen-category': 'with a category that the model has never seen, which was treated as missing',
    'out-of-range': 'outside the range that was analysed, taken as the nearest end of it',
  };

  const { fileName, rows, flaggedRows, flags, preview } = $derived(summary);
  const warnings = $derived(summary.notices.filter(({ code }) => code === STEP_NOTICE));
  const notices = $derived(summary.notices.filter((notice) => !warnings.includes(notice)));
  const shown = $derived(
    preview.rows.length < rows ? ` The first ${preview.rows.length} are shown; the saved file has all.` : '',
  );
  const BOUNDS = {
    lower: ' Lower and upper are its 95% interval.',
    'individual lower': ' The individual bounds are where that one patient’s value is 95% likely to lie.',
  };
  const bounds = $derived(
    Object.entries(BOUNDS)
      .flatMap(([heading, text]) => (preview.header.includes(heading) ? text : []))
      .join(''),
  );
  const scale = $derived(probabilities ? ' Each prediction is a probability: 0.25 means 25%.' : '');
</script>

<Card title="Predictions" description="{countOf(rows, 'row')} from {fileName}.{scale}{bounds}{shown}">
  {#snippet actions()}
    <Button icon="save" onclick={async () => confirmSaved(await attempt('predict:save'))}>
      Save as CSV…
    </Button>
  {/snippet}
  {#each warnings as { message }, index (index)}<Callout tone="warning">{message}</Callout>{/each}
  {#if flaggedRows > 0}
    <Callout tone="warning" title="Take {formatCount(flaggedRows)} of these predictions with care">
      <ul>
        {#each flags as { column, reason, count } (`${column} ${reason}`)}
          <li><bdi>{column}</bdi>: {countOf(count, 'row')} {FLAGS[reason]}.</li>
        {/each}
      </ul>
    </Callout>
  {/if}
  {#if notices.length > 0}
    <Disclosure title="How the file was read" note={countOf(notices.length, 'decision')}>
      <ul class="small">
        {#each notices as { message }, index (index)}<li>{withoutFlags(message)}</li>{/each}
      </ul>
    </Disclosure>
  {/if}
  <DataTable
    caption="Predictions for {fileName}"
    columns={predictionColumns(preview)}
    rows={preview.rows}
    pageSize={15}
  />
</Card>

<style>
  ul {
    padding-left: var(--space-4);
  }
</style>
