<!-- A share as a short bar. It is decoration: the number must stand beside it. -->
<script lang="ts">
  let { share }: { share: number } = $props();
</script>

<span class="track" aria-hidden="true">
  <span style:width="{Math.min(1, Math.max(0, share)) * 100}%"></span>
</span>

<style>
  span {
    display: block;
    height: 5px;
    border-radius: 3px;
    background: var(--accent);
  }
  .track {
    min-width: 40px;
    background: var(--line);
  }
</style>
