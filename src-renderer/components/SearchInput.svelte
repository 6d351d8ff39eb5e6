<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import Icon from './Icon.svelte';

  interface Props extends HTMLInputAttributes {
    label: string;
    value: string;
  }

  let { label, value = $bindable(), ...rest }: Props = $props();
</script>

<div class="search">
  <Icon name="search" />
  <input
    type="search"
    data-find
    aria-label={label}
    placeholder={label}
    spellcheck="false"
    bind:value
    {...rest}
  />
</div>

<style>
  .search {
    position: relative;
    display: flex;
    min-width: 0;
    align-items: center;
  }
  .search :global(svg) {
    position: absolute;
    left: 9px;
    color: var(--muted);
    pointer-events: none;
  }
  input {
    width: 100%;
    padding-left: 31px;
  }
</style>
