<script lang="ts">
  import { comparisonFigures } from '../../../src-core/figures/comparison';
  import { comparisonFindings, comparisonVerdict } from '../../../src-core/report/comparison-findings';
  import type { Comparison } from '../../../src-core/study/compare';
  import Card from '../../components/Card.svelte';
  import FigureView from '../../components/FigureView.svelte';
  import HelpButton from '../../components/HelpButton.svelte';
  import Section from '../../components/Section.svelte';
  import AgreementTable from './AgreementTable.svelte';
  import MethodsTable from './MethodsTable.svelte';

  let { comparison }: { comparison: Comparison } = $props();

  const findings = $derived(comparisonFindings(comparison));
  const figures = $derived(comparisonFigures(comparison));
</script>

<div class="stack" style:--gap="var(--space-6)">
  <Section title={comparisonVerdict(comparison)} description={findings.errors}>
    <Card><MethodsTable {comparison} /></Card>
    <div class="columns">
      {#each figures as figure (figure.id)}<FigureView {figure} help={figure.id} />{/each}
    </div>
  </Section>

  <Section title="Which variables they agree on" description={findings.variables}>
    {#snippet actions()}<HelpButton topic="comparison-variables" about="agreement on variables" />{/snippet}
    {#if comparison.variables.length > 0}<Card><AgreementTable {comparison} /></Card>{/if}
  </Section>
</div>
