<!-- The genes of a result, beside the plot of the one that is chosen. -->
<script lang="ts">
  import type { ModulesResult } from '../../../src-core/modules/result';
  import { formatP } from '../../../src-core/figures/format';
  import { geneFigure } from '../../../src-core/modules/figures/gene';
  import {
    allGenes,
    formatSpearman,
    moduleName,
    type PlacedGene,
  } from '../../../src-core/modules/figures/tables';
  import Badge from '../../components/Badge.svelte';
  import Button from '../../components/Button.svelte';
  import Card from '../../components/Card.svelte';
  import DataTable from '../../components/DataTable.svelte';
  import FigureView from '../../components/FigureView.svelte';
  import Section from '../../components/Section.svelte';
  import type { TableColumn } from '../../components/table-column';

  let { result }: { result: ModulesResult } = $props();

  const genes = $derived(allGenes(result));
  let shownPlace = $state<number>();
  let chosen = $state.raw<PlacedGene>();

  const rows = $derived(genes.filter(({ place }) => shownPlace === undefined || place === shownPlace));
  const plotted = $derived(chosen && rows.includes(chosen) ? chosen : rows[0]);

  const columns: TableColumn<PlacedGene>[] = [
    {
      label: 'Gene',
      text: ({ name, entrez = '' }) => `${name} ${entrez}`,
      cell: nameCell,
      sortBy: ({ name }) => name,
    },
    {
      label: 'Module',
      numeric: true,
      text: ({ place }) => (place === undefined ? 'none' : `${place + 1}`),
      sortBy: ({ place }) => place,
    },
    {
      label: 'Correlation',
      term: 'Spearman',
      numeric: true,
      text: ({ spearman }) => formatSpearman(spearman),
      sortBy: ({ spearman }) => spearman,
    },
    {
      label: 'On its own',
      term: 'family-wise p',
      numeric: true,
      text: ({ familyP }) => formatP(familyP),
      sortBy: ({ familyP }) => familyP,
    },
  ];
</script>

{#snippet nameCell(gene: PlacedGene)}
  <span class="row">
    <Button variant="link" aria-pressed={gene === plotted} onclick={() => (chosen = gene)}>
      <bdi>{gene.name}</bdi>
    </Button>
    {#if gene.standsOut}<Badge tone="accent">stands out</Badge>{/if}
    {#if gene.nonlinear}<Badge>nonlinear</Badge>{/if}
  </span>
{/snippet}

<Section
  title="The genes"
  description="Those that entered, in that order, then any others that stand out. Choose one to see its plot."
>
  {#snippet actions()}
    {#if result.modules.length > 0}
      <select aria-label="Module whose genes are listed" bind:value={shownPlace}>
        <option value={undefined}>All genes</option>
        {#each result.modules.keys() as each (each)}<option value={each}>{moduleName(each)}</option>{/each}
      </select>
    {/if}
  {/snippet}

  <div class="pair">
    <Card>
      <DataTable
        caption="Genes"
        {columns}
        {rows}
        search="Search genes"
        pageSize={10}
        highlight={(gene) => gene === plotted}
      />
    </Card>
    <FigureView figure={geneFigure(plotted, result)} help="module-gene" />
  </div>
</Section>

<style>
  .pair {
    display: grid;
    align-items: start;
    gap: var(--space-4);
    grid-template-columns: minmax(470px, 1fr) minmax(0, 1fr);
  }
  @container page (max-width: 780px) {
    .pair {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
