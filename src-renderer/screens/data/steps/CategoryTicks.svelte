<!-- Chooses some of a column's categories. -->
<script lang="ts">
  import { formatCount } from '../../../../src-core/figures/format';
  import type { LevelCount } from '../../../../src-core/table/profile';

  interface Props {
    legend: string;
    hideLegend?: boolean;
    values: readonly LevelCount[];
    chosen: string[];
  }

  let { legend, hideLegend = false, values, chosen = $bindable() }: Props = $props();

  // A step that is being changed may name a category by its code, or one that has gone.
  const others = $state.snapshot(chosen);
  const listed: readonly Partial<LevelCount>[] = $derived([
    ...values,
    ...others.filter((other) => !values.some(({ level }) => level === other)).map((level) => ({ level })),
  ]);

  function tick(ticked: string | undefined, wanted: boolean) {
    chosen = listed.flatMap(({ level = '' }) =>
      (level === ticked ? wanted : chosen.includes(level)) ? level : [],
    );
  }
</script>

<fieldset>
  <legend class:visually-hidden={hideLegend}>{legend}</legend>
  <div class="ticks">
    {#each listed as { level = '', count } (level)}
      <label>
        <input
          type="checkbox"
          checked={chosen.includes(level)}
          onchange={(event) => tick(level, event.currentTarget.checked)}
        />
        <bdi class="truncate" title={level}>{level}</bdi>
        {#if count !== undefined}<span class="muted small figures">({formatCount(count)})</span>{/if}
      </label>
    {/each}
  </div>
</fieldset>

<style>
  fieldset {
    min-width: 0;
    padding: 0;
    border: 0;
    margin: 0;
  }
  legend {
    padding: 0 0 var(--space-1);
    font-weight: 500;
  }
  .ticks {
    display: grid;
    max-height: 180px;
    padding: var(--space-1);
    margin: 0 calc(-1 * var(--space-1));
    gap: var(--space-1) var(--space-4);
    grid-template-columns: repeat(auto-fill, minmax(150px, 1fr));
    overflow-y: auto;
  }
  label {
    display: flex;
    min-width: 0;
    min-height: 24px;
    align-items: center;
    cursor: pointer;
    gap: var(--space-2);
  }
</style>
