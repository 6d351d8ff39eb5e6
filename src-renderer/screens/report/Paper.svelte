<!-- The document model as a sheet of paper: white in both themes, like what is exported. -->
<script lang="ts">
  import { LIGHT, type Figure } from '../../../src-core/figures/figure';
  import { captionLead, layOut, type ReportDocument } from '../../../src-core/report/document';
  import Chart from '../../components/Chart.svelte';
  import PaperTable from './PaperTable.svelte';

  let { report }: { report: ReportDocument } = $props();

  const THEME = { ...LIGHT, fontSize: 11 };

  // A new title gives a new document with the same figures, which need not be drawn again.
  const drawn: Record<string, Figure> = {};
  const stable = (figure: Figure) => (drawn[figure.id] ??= figure);
</script>

<article class="light stack" aria-label="Preview of the report">
  <div>
    <h2 dir="auto">{report.title}</h2>
    {#if report.author}<p dir="auto">{report.author}</p>{/if}
    {#if report.subtitle}<p class="note">{report.subtitle}</p>{/if}
  </div>
  {#each layOut(report.blocks) as block, index (index)}
    {#if block.kind === 'heading'}
      <svelte:element this={`h${block.level + 2}`}>{block.text}</svelte:element>
    {:else if block.kind === 'paragraph'}
      <p class={block.style}>{block.text}</p>
    {:else if block.kind === 'list'}
      <ul>
        {#each block.items as item, place (place)}<li>{item}</li>{/each}
      </ul>
    {:else if block.kind === 'table'}
      <PaperTable {block} />
    {:else if block.kind === 'code'}
      <pre>{block.text}</pre>
    {:else}
      <div class="plates" class:half={block.half}>
        {#each block.figures as { figure, label } (figure.id)}
          <figure>
            <Chart figure={stable(figure)} theme={THEME} />
            <figcaption><strong>{captionLead(label, figure.title)}</strong> {figure.caption}</figcaption>
          </figure>
        {/each}
      </div>
    {/if}
  {/each}
</article>

<style>
  article {
    padding: min(7%, 64px);

    background: var(--surface);
    box-shadow: 0 1px 6px rgb(0 0 0 / 16%);
    color: var(--text);
    font-size: var(--text-sm);
    gap: var(--space-3);
  }
  h2 {
    margin-bottom: var(--space-1);
    font-size: 22px;
  }
  article :global(h3) {
    margin-top: var(--space-4);
    color: var(--accent);
    font-size: var(--text-lg);
  }
  article :global(h4) {
    margin-top: var(--space-2);
  }
  p {
    white-space: pre-line;
  }
  .lead {
    font-size: 15px;
    font-weight: 500;
  }
  .note,
  figcaption {
    color: var(--muted);
    font-size: 11.5px;
  }
  strong {
    color: var(--text);
  }
  ul {
    padding-left: 20px;
  }
  pre {
    padding: var(--space-3);
    margin: 0;
    background: var(--page);
    font-size: 11.5px;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
  .plates {
    display: grid;
    gap: var(--space-4);
  }
  .half {
    grid-template-columns: repeat(auto-fill, minmax(min(max(260px, 40%), 100%), 1fr));
  }
  figcaption {
    padding-top: var(--space-1);
    overflow-wrap: anywhere;
  }
</style>
