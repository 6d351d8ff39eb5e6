<!-- The progress of the job that is running, whatever its kind. -->
<script lang="ts">
  import { app } from '../state/app.svelte';
  import { attempt } from '../state/bridge.svelte';
  import JobProgress from './JobProgress.svelte';

  let { stop }: { stop?: string } = $props();
</script>

<JobProgress
  {stop}
  progress={app.progress}
  startedAt={app.job?.startedAt}
  oncancel={() => attempt('job:cancel')}
/>
