<script lang="ts">
  import Card from '../../components/Card.svelte';
  import Disclosure from '../../components/Disclosure.svelte';
  import { plan } from './plan.svelte';
  import PlanningChoice from './PlanningChoice.svelte';
  import PlanningNumber from './PlanningNumber.svelte';

  const binary = $derived(plan.design.outcome === 'binary');
</script>

<Card title="The study">
  <div class="fields">
    <PlanningNumber name="rows" />
    <PlanningNumber name="candidates" />
    <PlanningChoice name="outcome" labels={{ continuous: 'A number', binary: 'Yes or no' }} />
    {#if binary}<PlanningNumber name="eventShare" percent />{/if}
  </div>
</Card>

<Card title="What you hope to find">
  <div class="fields">
    <PlanningNumber name="effects" />
    {#if binary}
      <PlanningNumber name="oddsRatio" />
    {:else}
      <PlanningNumber name="varianceShare" percent />
    {/if}
    <PlanningChoice
      name="shape"
      labels={{
        mixed: 'A mixture',
        linear: 'Straight lines',
        'u-shaped': 'U-shaped',
        threshold: 'Flat, then rising',
      }}
    />
    <PlanningNumber name="correlation" />
  </div>
  <Disclosure title="Advanced">
    <div class="fields">
      <PlanningChoice name="method" labels={{ refined: 'Refined', published: 'Published' }} />
      <PlanningNumber name="repeats" />
      <PlanningNumber name="seed" />
    </div>
  </Disclosure>
</Card>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(13rem, 1fr));
    gap: var(--space-4) var(--space-5);
    align-items: start;
  }
</style>
