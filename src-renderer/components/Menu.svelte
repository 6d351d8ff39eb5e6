<!-- A button that opens a short list of commands. -->
<script lang="ts" module>
  import type { IconName } from './icons';

  export interface MenuItem {
    readonly label: string;
    readonly icon?: IconName;
    readonly disabled?: boolean;
    /** Present for one of several alternatives. */
    readonly checked?: boolean;
    readonly run: () => void;
  }
</script>

<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import Button from './Button.svelte';
  import Icon from './Icon.svelte';
  import { floatBeside } from './float';

  interface Props extends ComponentProps<typeof Button> {
    items: readonly MenuItem[];
    /** Called before the items are shown. */
    onopen?: () => void;
  }

  let { items, onopen, ...button }: Props = $props();

  let opener = $state<HTMLElement>();

  function toggle({ currentTarget }: { currentTarget: HTMLElement }) {
    if (!opener) onopen?.();
    opener = opener ? undefined : currentTarget;
  }

  function close() {
    opener?.focus();
    opener = undefined;
  }

  const enabledItems = (menu: HTMLElement) => [...menu.querySelectorAll<HTMLElement>('button:enabled')];

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }) {
    if (event.key === 'Tab') return close();
    const buttons = enabledItems(event.currentTarget);
    const from = buttons.findIndex((item) => item === document.activeElement);
    const to = { ArrowDown: from + 1, ArrowUp: from - 1, Home: 0, End: -1 }[event.key];
    if (to !== undefined) buttons.at(to % buttons.length)?.focus();
    else if (event.key === 'Escape') close();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  function onfocusout({ currentTarget, relatedTarget }: FocusEvent & { currentTarget: HTMLElement }) {
    const stays = relatedTarget instanceof Node && currentTarget.contains(relatedTarget);
    if (!stays && relatedTarget !== opener) opener = undefined;
  }
</script>

<Button {...button} aria-haspopup="menu" aria-expanded={opener !== undefined} onclick={toggle} />
{#if opener}
  <div
    class="menu popup"
    role="menu"
    tabindex="-1"
    aria-label={button.label ?? opener.innerText}
    {onkeydown}
    {onfocusout}
    {@attach floatBeside(opener)}
    {@attach (menu) => enabledItems(menu)[0]?.focus()}
  >
    {#each items as item, index (index)}
      <button
        type="button"
        role={item.checked === undefined ? 'menuitem' : 'menuitemradio'}
        aria-checked={item.checked}
        tabindex="-1"
        disabled={item.disabled}
        onclick={() => {
          const { run } = item;
          close();
          run();
        }}
      >
        {#if item.icon}<Icon name={item.icon} />{/if}
        <span class="truncate">{item.label}</span>
        {#if item.checked}<Icon name="check" />{/if}
      </button>
    {/each}
  </div>
{/if}

<style>
  .menu {
    min-width: 190px;
    max-width: min(420px, 90vw);
    font-size: var(--text-md);
  }
  button {
    display: flex;
    width: 100%;
    min-height: var(--control);
    align-items: center;
    padding: 0 10px;
    border: 0;
    border-radius: var(--radius);
    background: none;
    gap: 10px;
    outline-offset: -2px;
    text-align: left;
  }
  span {
    flex: 1;
  }
  button:hover:enabled,
  button:focus-visible {
    background: var(--hover);
  }
  button:disabled {
    opacity: 0.45;
  }
</style>
