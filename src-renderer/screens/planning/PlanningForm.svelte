<script lang="ts">
  import { OUTCOME_FIELDS } from '../../../src-core/study/planning/design';
  import Card from '../../components/Card.svelte';
  import Disclosure from '../../components/Disclosure.svelte';
  import { plan } from './plan.svelte';
  import PlanningChoice from './PlanningChoice.svelte';
  import PlanningNumber from './PlanningNumber.svelte';

  const { size, events } = $derived(OUTCOME_FIELDS[plan.design.outcome]);
</script>

<Card title="The study">
  <div class="fields">
    <PlanningNumber name="rows" />
    <PlanningNumber name="candidates" />
    <PlanningChoice
      name="outcome"
      labels={{ continuous: 'A number', binary: 'Yes or no', survival: 'Time to an event' }}
    />
    {#if events}<PlanningNumber name="eventShare" percent />{/if}
  </div>
</Card>

<Card title="What you hope to find">
  <div class="fields">
    <PlanningNumber name="effects" />
    {#key size}<PlanningNumber name={size} percent={size === 'varianceShare'} />{/key}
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
