<script lang="ts">
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import type { IconName } from '../../components/icons';
  import { view } from '../../state/view.svelte';

  let { icon, title, text }: { icon: IconName; title: string; text: string } = $props();
</script>

<EmptyState {icon} {title}>
  {text}
  {#snippet actions()}<Button variant="primary" onclick={() => view.show('question')}>
      Ask a question
    </Button>{/snippet}
</EmptyState>
