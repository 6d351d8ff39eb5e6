<!-- A figure on its own card, with its title, caption and commands. -->
<script lang="ts">
  import type { Figure } from '../../src-core/figures/figure';
  import Card from './Card.svelte';
  import Chart from './Chart.svelte';
  import FigureCommands from './FigureCommands.svelte';

  interface Props {
    figure: Figure;
    /** A topic in help/topics.ts. */
    help?: string;
    level?: 2 | 3;
  }

  let { figure, help, level = 3 }: Props = $props();
</script>

<Card title={figure.title} {level}>
  {#snippet actions()}<FigureCommands {figure} {help} />{/snippet}
  <figure class="stack" style:--gap="var(--space-3)">
    <Chart {figure} />
    <figcaption class="muted small prose">{figure.caption}</figcaption>
  </figure>
</Card>
