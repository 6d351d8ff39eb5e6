<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import Icon from './Icon.svelte';
  import type { IconName } from './icons';

  interface Props extends HTMLButtonAttributes {
    /** A screen has at most one primary button. */
    variant?: 'primary' | 'secondary' | 'quiet' | 'link' | 'danger';
    size?: 'small' | 'medium' | 'large';
    icon?: IconName;
    /** The name and tooltip of a button that shows only its icon. */
    label?: string;
  }

  let { variant = 'secondary', size = 'medium', icon, label, children, ...rest }: Props = $props();
</script>

<button
  type="button"
  class={[variant, size, { square: !children }]}
  aria-label={label}
  title={label}
  {...rest}
>
  {#if icon}<Icon name={icon} />{/if}
  {@render children?.()}
</button>

<style>
  button {
    --height: var(--control);
    display: inline-flex;
    max-width: 100%;
    min-height: var(--height);
    flex: none;
    align-items: center;
    justify-content: center;
    padding: 2px var(--space-3);
    border: 1px solid transparent;
    border-radius: var(--radius);
    background: none;
    font-size: var(--text-md);
    font-weight: 500;
    gap: 6px;
    line-height: 1.25;
    overflow-wrap: anywhere;
  }
  button:disabled {
    opacity: 0.45;
  }
  .small {
    --height: 26px;
    padding: 2px var(--space-2);
    font-size: var(--text-sm);
  }
  .large {
    --height: 40px;
    padding: 2px 20px;
  }
  .square {
    width: var(--height);
    padding: 0;
  }
  .primary {
    background: var(--accent);
    color: var(--on-accent);
  }
  .primary:hover:enabled {
    background: var(--accent-hover);
  }
  .secondary,
  .danger {
    border-color: var(--line-button);
    background: var(--surface);
    box-shadow: var(--shadow);
  }
  .danger {
    color: var(--danger);
  }
  .quiet {
    color: var(--muted);
  }
  .secondary:hover:enabled,
  .quiet:hover:enabled {
    background: var(--hover);
    color: var(--text);
  }
  .danger:hover:enabled {
    background: var(--danger-soft);
  }
  .link {
    --height: 24px;
    padding: 0;
    color: var(--accent);
    text-align: left;
  }
  .link:hover:enabled {
    text-decoration: underline;
  }
</style>
