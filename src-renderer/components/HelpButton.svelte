<script lang="ts">
  import { help } from '../state/help.svelte';
  import Button from './Button.svelte';

  /** `topic` is an id in help/topics.ts; `about` completes the button's name, "Help on …". */
  let { topic, about }: { topic: string; about: string } = $props();
</script>

<Button variant="quiet" size="small" icon="help" label="Help on {about}" onclick={() => help.show(topic)} />
