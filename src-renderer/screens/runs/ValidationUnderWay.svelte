<!-- Above a run whose findings are there while its validation is not. -->
<script lang="ts">
  import Card from '../../components/Card.svelte';
  import RunningJob from '../../components/RunningJob.svelte';
</script>

<section aria-label="Not yet validated">
  <Card
    title="Not yet validated"
    description="Whether these findings hold up in other rows is still being tested. If you stop, they are kept."
  >
    <RunningJob stop="Stop" />
  </Card>
</section>
