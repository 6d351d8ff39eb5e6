<!-- A list to tick, of any length. It is one stop for Tab: arrows move, Space ticks, Shift extends. -->
<script lang="ts" module>
  export interface CheckState {
    readonly checked: boolean;
    readonly disabled?: boolean;
    readonly note: string;
    readonly warning?: boolean;
  }
</script>

<script lang="ts" generics="Item extends { name: string; label?: string }">
  import { innerHeight } from 'svelte/reactivity/window';
  import { titleOf } from '../../../src-core/steps/labels';
  import Icon from '../../components/Icon.svelte';
  import { indicesIn, virtualAxis } from '../../components/virtual-axis';

  interface Props {
    label: string;
    items: readonly Item[];
    stateOf: (item: Item) => CheckState;
    onchange: (items: Item[], checked: boolean) => void;
  }

  let { label, items, stateOf, onchange }: Props = $props();

  const ROW = 30;
  const id = $props.id();

  let list: HTMLElement;
  let top = $state(0);
  // Other items start again at the top.
  let active = $derived(items && 0);
  let anchor = $derived(items && 0);
  $effect(() => items && list.scrollTo(0, 0));

  // The half row shows that there is more.
  const mostRows = $derived((innerHeight.current ?? 0) > 850 ? 10.5 : 5.5);
  const height = $derived(ROW * Math.min(mostRows, items.length));
  const axis = $derived(virtualAxis(items.length, ROW, height, top));

  function toggle(index: number, extend: boolean) {
    const from = extend ? anchor : index;
    const range = items.slice(Math.min(from, index), Math.max(from, index) + 1);
    const { checked, disabled } = stateOf(items[index]);
    if (!disabled) onchange(range, !checked);
    active = anchor = index;
  }

  function onkeydown(event: KeyboardEvent) {
    const move = { ArrowDown: 1, ArrowUp: -1, PageDown: 5, PageUp: -5, Home: -Infinity, End: Infinity }[
      event.key
    ];
    if (move) active = Math.max(0, Math.min(items.length - 1, active + move));
    else if (event.key === ' ') toggle(active, event.shiftKey);
    else return;
    event.preventDefault();
    list.scrollTo(0, axis.reveal(active));
  }
</script>

<div
  class="list"
  role="listbox"
  tabindex="0"
  aria-label={label}
  aria-multiselectable="true"
  aria-activedescendant={active >= axis.first && active < axis.end ? `${id}-${active}` : undefined}
  style:height="{height}px"
  bind:this={list}
  onscroll={() => (top = list.scrollTop)}
  {onkeydown}
>
  <div style:height="{axis.length}px">
    <div class="view" style:height="{height}px">
      {#each indicesIn(axis) as index (index)}
        {@const item = items[index]}
        {@const { checked, disabled, note, warning } = stateOf(item)}
        <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
        <div
          id="{id}-{index}"
          class="item"
          class:active={index === active}
          role="option"
          aria-selected={checked}
          aria-disabled={disabled}
          aria-posinset={index + 1}
          aria-setsize={items.length}
          style:height="{ROW}px"
          style:translate="0 {axis.shift}px"
          onclick={(event) => toggle(index, event.shiftKey)}
        >
          <span class="box">
            {#if checked}<Icon name="check" size={12} />{/if}
          </span>
          <span class="name truncate" title={item.name}>
            <bdi>{item.name}</bdi>
            {#if titleOf(item) !== item.name}<bdi class="muted">{titleOf(item)}</bdi>{/if}
          </span>
          <span class="note" class:warning>{note}</span>
        </div>
      {/each}
    </div>
  </div>
</div>

<style>
  .list {
    box-sizing: content-box;
    border: 1px solid var(--line-button);
    border-radius: var(--radius);
    outline: none;
    overflow-anchor: none;
    overflow-y: auto;
    user-select: none;
  }
  .list:focus-visible {
    border-color: var(--accent);
  }
  .view {
    position: sticky;
    top: 0;
    overflow: clip;
  }
  .item {
    display: flex;
    align-items: center;
    padding: 0 10px;
    border-radius: 5px;
    cursor: pointer;
    gap: 10px;
  }
  .item:hover {
    background: var(--sunken);
  }
  .list:focus-visible .active {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  .box {
    display: grid;
    width: 16px;
    height: 16px;
    flex: none;
    border: 1px solid var(--line-strong);
    border-radius: 4px;
    place-items: center;
  }
  .box :global(svg) {
    stroke-width: 2.4;
  }
  [aria-selected='true'] .box {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
  }
  [aria-disabled='true'] {
    color: var(--muted);
    cursor: default;
  }
  [aria-disabled='true'] .box {
    border-color: var(--line);
    background: var(--sunken);
  }
  .name {
    flex: 1;
  }
  .note {
    color: var(--muted);
    font-size: var(--text-xs);
  }
  .warning {
    color: var(--warning);
  }
</style>
