<script lang="ts">
  import Card from '../../components/Card.svelte';
  import type { PairedRow } from './run-differences';

  interface Props {
    title: string;
    description: string;
    names: readonly string[];
    rows: readonly PairedRow[];
  }

  let { title, description, names, rows }: Props = $props();
</script>

<Card {title} {description}>
  <table class="small" aria-label={title}>
    <thead>
      <tr>
        <th scope="col"><span class="visually-hidden">Item</span></th>
        {#each names as name, index (index)}<th scope="col"><bdi>{name}</bdi></th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as { label, texts, differs } (label)}
        <tr class:differs>
          <th scope="row">
            <bdi>{label}</bdi>{#if differs}<span class="visually-hidden">, differs</span>{/if}
          </th>
          {#each texts as text, index (index)}<td>{text}</td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</Card>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
  }
  th,
  td {
    padding: 7px 10px;
    border-bottom: 1px solid var(--line);
    overflow-wrap: anywhere;
    text-align: left;
    vertical-align: top;
  }
  th {
    font-weight: 500;
  }
  thead th {
    border-color: var(--line-button);
    font-weight: 600;
  }
  thead th:first-child {
    width: 24%;
  }
  .differs {
    background: var(--accent-soft);
  }
</style>
