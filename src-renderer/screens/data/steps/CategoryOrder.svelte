<!-- The order, the labels and the reference of a column's categories. -->
<script lang="ts" module>
  export interface Category {
    readonly code: string;
    label: string;
  }
</script>

<script lang="ts">
  import { tick } from 'svelte';
  import Button from '../../../components/Button.svelte';

  /** `reference` is a code. Unless it is set, the first category is the reference. */
  let { categories = $bindable(), reference = $bindable() }: { categories: Category[]; reference?: string } =
    $props();

  const id = $props.id();
  let announcement = $state('');

  async function move(from: number, by: number, button: HTMLElement) {
    const to = from + by;
    if (to < 0 || to >= categories.length) return;
    [categories[from], categories[to]] = [categories[to], categories[from]];
    announcement = `${categories[to].code} is now number ${to + 1} of ${categories.length}.`;
    await tick();
    button.focus();
  }
</script>

<table>
  <thead class="small muted">
    <tr>
      <th scope="col">Category</th>
      <th scope="col">Shown as</th>
      <th scope="col" class="middle">Reference</th>
      <th scope="col" class="middle">Order</th>
    </tr>
  </thead>
  <tbody>
    {#each categories as category, index (category.code)}
      {@const { code } = category}
      <tr>
        <th scope="row" class="truncate" title={code}><bdi>{code}</bdi></th>
        <td>
          <input
            aria-label="Label of {code}"
            maxlength="1000"
            spellcheck="false"
            placeholder={code}
            bind:value={category.label}
          />
        </td>
        <td class="middle">
          <input
            type="radio"
            name={id}
            aria-label="{code} is the reference"
            checked={code === (reference ?? categories[0].code)}
            onchange={() => (reference = code)}
          />
        </td>
        <td class="middle">
          <Button
            size="small"
            variant="quiet"
            icon="up"
            label="Move {code} up"
            onclick={(event) => move(index, -1, event.currentTarget)}
          />
          <Button
            size="small"
            variant="quiet"
            icon="down"
            label="Move {code} down"
            onclick={(event) => move(index, 1, event.currentTarget)}
          />
        </td>
      </tr>
    {/each}
  </tbody>
</table>
<p class="visually-hidden" role="status">{announcement}</p>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
  }
  th,
  td {
    padding: 2px var(--space-2) 2px 0;
    font-weight: 400;
    text-align: left;
  }
  th:first-child {
    width: 28%;
  }
  .middle {
    width: 76px;
    padding-right: 0;
    text-align: center;
    white-space: nowrap;
  }
  input:not([type='radio']) {
    width: 100%;
  }
</style>
