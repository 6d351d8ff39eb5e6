<script lang="ts">
  import type { Figure } from '../../../src-core/figures/figure';
  import Callout from '../../components/Callout.svelte';
  import Card from '../../components/Card.svelte';
  import Chart from '../../components/Chart.svelte';
  import FigureCommands from '../../components/FigureCommands.svelte';
  import Section from '../../components/Section.svelte';

  interface Finding {
    name: string;
    figure: Figure;
    description: string;
    /** How often the refits found it. */
    note?: string;
    /** Why not to rely on it. */
    warning?: string;
  }

  interface Props {
    title: string;
    meaning: string;
    help: string;
    findings: readonly Finding[];
  }

  let { title, meaning, help, findings }: Props = $props();
</script>

{#if findings.length > 0}
  <Section {title} description={meaning}>
    <div class="cards">
      {#each findings as { name, figure, description, note, warning } (name)}
        <article aria-label={name}>
          <Card>
            <div class="head">
              <h3><bdi>{name}</bdi></h3>
              <FigureCommands {figure} {help} />
            </div>
            {#if warning}<Callout tone="warning">{warning}</Callout>{/if}
            <Chart {figure} />
            <p class="small">{description}</p>
            {#if note}<p class="muted small">{note}</p>{/if}
          </Card>
        </article>
      {/each}
    </div>
  </Section>
{/if}

<style>
  .cards {
    display: grid;
    gap: var(--space-4);
    grid-template-columns: repeat(auto-fill, minmax(min(360px, 100%), 1fr));
  }

  article {
    display: grid;
    min-width: 0;
  }

  .head {
    display: flex;
    align-items: start;
    justify-content: space-between;
    gap: var(--space-3);
  }

  h3 {
    overflow-wrap: anywhere;
  }
</style>
