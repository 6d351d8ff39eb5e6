<!-- One figure, named in plain words first and by its statistical term second. -->
<script lang="ts">
  interface Props {
    label: string;
    value: string;
    term?: string;
    /** Under the value: its interval, say. */
    note?: string;
  }

  let { label, value, term, note }: Props = $props();
</script>

<dl>
  <dt class="small">
    {label}
    {#if term}<span class="muted">({term})</span>{/if}
  </dt>
  <dd class="value figures">{value}</dd>
  {#if note}<dd class="muted small">{note}</dd>{/if}
</dl>

<style>
  dt {
    font-weight: 500;
  }
  dt span {
    font-weight: 400;
  }
  .value {
    font-size: var(--text-2xl);
    font-weight: 600;
    letter-spacing: -0.02em;
    line-height: 1.35;
  }
</style>
