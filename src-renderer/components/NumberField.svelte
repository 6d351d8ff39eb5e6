<!-- A number that is passed on only when it is within its range. -->
<script lang="ts">
  import Field from './Field.svelte';

  interface Props {
    label: string;
    help?: string;
    value: number | undefined;
    /** Lets the field be empty. */
    onclear?: () => void;
    min?: number;
    max?: number;
    /** The value must exceed `min`, and not merely reach it. */
    aboveMin?: boolean;
    integer?: boolean;
    /** Offers a reset while the value differs from this. */
    initial?: number;
    onchange: (value: number) => void;
  }

  let { label, help, value, min, max, aboveMin, integer, initial, onchange, onclear }: Props = $props();

  let text = $derived(String(value ?? ''));
  let refused = $state<string>();

  const rule = $derived(
    [
      integer ? 'a whole number' : 'a number',
      min !== undefined && `${aboveMin ? 'above' : max === undefined ? 'of at least' : 'from'} ${min}`,
      max !== undefined && `${min === undefined || aboveMin ? 'up to' : 'to'} ${max}`,
    ]
      .filter(Boolean)
      .join(' '),
  );

  function isAllowed(number: number): boolean {
    if (!Number.isFinite(number) || (integer && !Number.isInteger(number))) return false;
    if (min !== undefined && (aboveMin ? number <= min : number < min)) return false;
    return max === undefined || number <= max;
  }

  function commit() {
    const typed = text.trim();
    if (typed === '' && onclear) return onclear();
    // In a whole number a comma can only mark thousands; elsewhere it is a decimal comma.
    const number =
      typed === '' ? NaN : Number(integer ? typed.replace(/,(?=\d{3})/g, '') : typed.replace(',', '.'));
    refused = isAllowed(number) ? undefined : text;
    if (refused === undefined && number !== value) onchange(number);
  }

  function reset(to: number) {
    text = String(to);
    commit();
  }
</script>

<Field
  {label}
  {help}
  error={refused === text ? `Enter ${rule}. Until then ${value ?? 'none'} is used.` : undefined}
  onreset={initial !== undefined && (value !== initial || refused === text)
    ? () => reset(initial)
    : undefined}
>
  {#snippet children(control)}
    <input {...control} class="figures" inputmode="decimal" bind:value={text} onchange={commit} />
  {/snippet}
</Field>
