<!-- Chooses one column of very many, by typing or from a list. -->
<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { formatCount } from '../../src-core/figures/format';
  import { titleOf } from '../../src-core/steps/labels';
  import type { ColumnHeading } from '../../src-main/app/contract';
  import { kindText } from './column-kinds';
  import { searchColumns } from './column-search';
  import { floatBeside } from './float';
  import Icon from './Icon.svelte';

  interface Props extends HTMLInputAttributes {
    columns: readonly ColumnHeading[];
    /** The name that stands in the field while nothing is being typed. */
    chosen?: string;
    /** Why a column cannot be chosen, if it cannot. */
    objection?: (column: ColumnHeading) => string | undefined;
    onpick: (column: ColumnHeading) => void;
  }

  let { columns, chosen, objection, onpick, ...control }: Props = $props();

  const MOST_LISTED = 200;
  const id = $props.id();

  let input = $state<HTMLInputElement>();
  let open = $state(false);
  let typed = $state<string>();

  const found = $derived(open ? searchColumns(columns, typed ?? '') : []);
  const listed = $derived(found.slice(0, MOST_LISTED));
  let active = $derived.by(() => {
    const current = typed === undefined ? listed.findIndex(({ name }) => name === chosen) : -1;
    return current >= 0
      ? current
      : Math.max(
          0,
          listed.findIndex((column) => !objection?.(column)),
        );
  });

  function close() {
    open = false;
    typed = undefined;
  }

  function pick(column: ColumnHeading | undefined) {
    if (!column || objection?.(column)) return;
    close();
    onpick(column);
  }

  function onkeydown(event: KeyboardEvent) {
    const move = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 }[event.key];
    if (event.isComposing) return;
    if (move && !open) open = true;
    else if (move) active = Math.max(0, Math.min(listed.length - 1, active + move));
    else if (open && event.key === 'Enter') pick(listed[active]);
    else if (open && event.key === 'Escape') close();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  /** A name typed in full counts without Enter. */
  function onblur() {
    if (listed[0]?.name === typed?.trim()) pick(listed[0]);
    close();
  }

  $effect(() => {
    if (open) document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' });
  });
</script>

<div class="picker">
  <input
    {...control}
    bind:this={input}
    role="combobox"
    autocomplete="off"
    spellcheck="false"
    aria-autocomplete="list"
    aria-expanded={open}
    aria-controls={open ? id : undefined}
    aria-activedescendant={listed.length > 0 ? `${id}-${active}` : undefined}
    bind:value={() => typed ?? chosen ?? '', (text) => ((typed = text), (open = true))}
    onfocus={() => input?.select()}
    onclick={() => {
      if (typed === undefined) input?.select();
      open = !open || typed !== undefined;
    }}
    {onkeydown}
    {onblur}
  />
  <Icon name="down" />
</div>
{#if open && input}
  <!-- The field keeps the focus and handles the keys. -->
  <div
    {id}
    class="list popup"
    role="listbox"
    tabindex="-1"
    aria-label="Columns"
    onmousedown={(event) => event.preventDefault()}
    {@attach floatBeside(input, { matchWidth: true })}
  >
    {#each listed as column, index (column.name)}
      {@const why = objection?.(column)}
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
      <div
        id="{id}-{index}"
        class="option"
        role="option"
        aria-selected={index === active}
        aria-disabled={why !== undefined}
        onclick={() => pick(column)}
      >
        <span class="truncate" title={column.name}>
          <bdi>{column.name}</bdi>
          {#if titleOf(column) !== column.name}<bdi class="muted">{titleOf(column)}</bdi>{/if}
        </span>
        <span class="note">{why ?? kindText(column)}</span>
      </div>
    {/each}
    {#if found.length !== listed.length || found.length === 0}
      <div class="option" role="option" aria-selected="false" aria-disabled="true">
        {found.length === 0
          ? 'No column has that name.'
          : `Type to find one of ${formatCount(found.length - listed.length)} more.`}
      </div>
    {/if}
  </div>
{/if}

<style>
  .picker {
    position: relative;
    display: flex;
    min-width: 0;
    flex: auto;
    align-items: center;
  }
  input {
    width: 100%;
    padding-right: 30px;
    text-overflow: ellipsis;
  }
  .picker :global(svg) {
    position: absolute;
    right: 8px;
    color: var(--muted);
    pointer-events: none;
  }
  .list {
    min-width: min(320px, 90vw);
    overflow-y: auto;
  }
  .option {
    display: flex;
    height: 30px;
    align-items: center;
    justify-content: space-between;
    padding: 0 var(--space-2);
    border-radius: var(--radius);
    cursor: pointer;
    gap: var(--space-3);
  }
  .option:hover {
    background: var(--sunken);
  }
  .option[aria-selected='true'] {
    background: var(--accent-soft);
    box-shadow: inset 0 0 0 1px var(--accent);
  }
  [aria-disabled='true'] {
    color: var(--muted);
    cursor: default;
  }
  .note {
    flex: none;
    color: var(--muted);
    font-size: var(--text-xs);
  }
</style>
