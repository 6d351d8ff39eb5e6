<!-- A histogram without axes. -->
<script lang="ts">
  let { counts, height, label }: { counts: readonly number[]; height: number; label?: string } = $props();

  /** So that two bars do not become two slabs. */
  const LEAST_PLACES = 6;

  const path = $derived.by(() => {
    const most = Math.max(...counts);
    const bar = (count: number, x: number) => {
      const tall = Math.max(1, (count / most) * height);
      return count > 0 ? `M${x} ${height}v${-tall}h.86v${tall}z` : '';
    };
    return counts.map(bar).join('');
  });
</script>

<svg
  viewBox="0 0 {label ? counts.length : Math.max(counts.length, LEAST_PLACES)} {height}"
  preserveAspectRatio="none"
  width="100%"
  {height}
  role={label && 'img'}
  aria-label={label}
  aria-hidden={!label}
>
  <path d={path} />
</svg>

<style>
  svg {
    display: block;
    fill: var(--accent);
    opacity: 0.6;
  }
</style>
