<script lang="ts">
  import type { AnalysisResult } from '../../../src-core/analysis/result';
  import { countOf } from '../../../src-core/figures/format';
  import Button from '../../components/Button.svelte';
  import Card from '../../components/Card.svelte';
  import Section from '../../components/Section.svelte';
  import { view } from '../../state/view.svelte';

  let { result }: { result: AnalysisResult } = $props();

  const { rowsAnalysed, groups, candidates } = $derived(result.flow);
  const sample = $derived(groups === undefined ? countOf(rowsAnalysed, 'row') : countOf(groups, 'patient'));
</script>

<Section title="Nothing stands out, and that is a result">
  <div class="columns" style:--column="230px">
    <Card title="What it means" level={3}>
      <p class="small">
        No candidate explained enough of the outcome to be told from chance in a search of
        {countOf(candidates, 'candidate')}. You can report that as it stands.
      </p>
    </Card>
    <Card title="What it does not mean" level={3}>
      <p class="small">
        It does not show that nothing is related. A weak effect, or one that appears only in combination, can
        go unseen in {sample}.
      </p>
      <div><Button size="small" onclick={() => view.show('planning')}>See what a study can find</Button></div>
    </Card>
    <Card title="What to check" level={3}>
      <p class="small">
        That the outcome and the candidates were read rightly. Do not try settings until something appears:
        what appears that way is likely to be chance.
      </p>
      <div><Button size="small" onclick={() => view.show('data')}>Look at the data</Button></div>
    </Card>
  </div>
</Section>

<style>
  p {
    flex: 1;
  }
</style>
