<script lang="ts">
  import { countOf, formatCount } from '../../../src-core/figures/format';
  import type { ProjectState } from '../../../src-main/app/contract';
  import Button from '../../components/Button.svelte';
  import Icon from '../../components/Icon.svelte';
  import Loading from '../../components/Loading.svelte';
  import Page from '../../components/Page.svelte';
  import { columns } from '../../state/columns.svelte';
  import { view } from '../../state/view.svelte';
  import ImportQuestion from './ImportQuestion.svelte';
  import TableView from './TableView.svelte';

  let { project }: { project: ProjectState } = $props();

  const { table, question, files } = $derived(project.data);
  const size = $derived(
    table &&
      `${table.rows < table.rowsRead ? `${formatCount(table.rows)} of ` : ''}${countOf(table.rowsRead, 'row')} and ${countOf(table.columns, 'column')} from `,
  );
</script>

<Page title="Data" subtitle="{size ?? ''}{files.data.name}" fill={!question}>
  {#snippet actions()}
    <Button variant="primary" disabled={!table} onclick={() => view.show('question')}>
      Ask a question <Icon name="next" />
    </Button>
  {/snippet}

  {#if question}
    <ImportQuestion {question} data={project.data} />
  {:else if table && columns.list}
    <TableView {project} {table} headings={columns.list} />
  {:else}
    <Loading label="Opening the table" />
  {/if}
</Page>
