<script lang="ts">
  let { size }: { size: number } = $props();
</script>

<svg viewBox="0 0 32 32" width={size} height={size} aria-hidden="true">
  <rect width="32" height="32" rx="7.5" fill="#0a66a8" />
  <path d="M7 10c3.5 17 12.5 17 18-2" fill="none" stroke="#fff" stroke-width="2.4" stroke-linecap="round" />
  <g fill="#a9d6f7">
    <circle cx="7" cy="19" r="1.4" />
    <circle cx="15.5" cy="16.5" r="1.4" />
    <circle cx="25" cy="19.5" r="1.4" />
  </g>
</svg>

<style>
  svg {
    flex: none;
  }
</style>
