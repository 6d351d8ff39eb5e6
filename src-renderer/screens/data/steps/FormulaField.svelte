<!-- A formula, with names completed as they are typed and a mistake marked where it stands. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { Span } from '../../../../src-core/steps/formula/error';
  import { FUNCTIONS } from '../../../../src-core/steps/formula/functions';
  import type { ColumnHeading } from '../../../../src-main/app/contract';
  import Disclosure from '../../../components/Disclosure.svelte';
  import Field from '../../../components/Field.svelte';
  import { floatBeside } from '../../../components/float';
  import { type Offer, offersAt } from './completion';

  interface Props {
    label: string;
    example: string;
    columns: readonly ColumnHeading[];
    formula: string;
    mistake?: Span;
  }

  let { label, example, columns, formula = $bindable(), mistake }: Props = $props();

  const id = $props.id();
  let input = $state<HTMLTextAreaElement>();
  let offers = $state.raw<Offer[]>([]);
  let active = $state(0);

  function oninput({ currentTarget }: { currentTarget: HTMLTextAreaElement }) {
    offers = offersAt(currentTarget.value, currentTarget.selectionStart, columns);
    active = 0;
  }

  async function take(offer: Offer) {
    [formula, offers] = [offer.formula, []];
    await tick();
    input?.setSelectionRange(offer.caret, offer.caret);
  }

  function onkeydown(event: KeyboardEvent) {
    const { key } = event;
    const move = { ArrowDown: 1, ArrowUp: -1 }[key];
    if (event.isComposing) return;
    if (offers.length === 0) {
      if (key !== 'Enter') return;
      input?.form?.requestSubmit();
    } else if (move) active = (active + move + offers.length) % offers.length;
    else if (key === 'Enter' || (key === 'Tab' && !event.shiftKey)) void take(offers[active]);
    else if (key === 'Escape') offers = [];
    else {
      if (/^(Arrow|Home|End)/.test(key)) offers = [];
      return;
    }
    event.preventDefault();
  }
</script>

<Field {label} help="Such as {example}. Type a few letters of a column to have it completed.">
  {#snippet children(control)}
    <div class="formula">
      <!-- The same text, unseen behind the field: it gives the field its height, and carries the mark. -->
      <div class="behind" aria-hidden="true">
        {#if mistake}
          {formula.slice(0, mistake.start)}<mark>
            {formula.slice(mistake.start, mistake.end)}
          </mark>{formula.slice(mistake.end)}
        {:else}
          {formula}
        {/if}
      </div>
      <textarea
        {...control}
        bind:this={input}
        bind:value={formula}
        spellcheck="false"
        aria-invalid={mistake !== undefined}
        aria-autocomplete="list"
        aria-controls={offers.length > 0 ? id : undefined}
        aria-activedescendant={offers.length > 0 ? `${id}-${active}` : undefined}
        {oninput}
        {onkeydown}
        onblur={() => (offers = [])}
        onclick={() => (offers = [])}></textarea>
    </div>
  {/snippet}
</Field>
{#if offers.length > 0 && input}
  <!-- The field keeps the focus and handles the keys. -->
  <div
    {id}
    class="popup"
    role="listbox"
    tabindex="-1"
    aria-label="Columns and functions"
    onmousedown={(event) => event.preventDefault()}
    {@attach floatBeside(input, { matchWidth: true })}
  >
    {#each offers as offer, index (index)}
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
      <div id="{id}-{index}" role="option" aria-selected={index === active} onclick={() => take(offer)}>
        <bdi class="truncate">{offer.shown}</bdi>
        <bdi class="truncate muted small">{offer.note}</bdi>
      </div>
    {/each}
  </div>
{/if}
<Disclosure title="What a formula may hold">
  <p class="small">
    The signs + − * / ^, the comparisons == != &lt; &lt;= &gt; &gt;=, and the words <i>and</i>, <i>or</i>,
    <i>not</i>
    and
    <i>in</i>. A name with spaces goes in [square brackets], and a category or a date in "quotation marks".
  </p>
  <dl class="small">
    {#each FUNCTIONS as [name, { takes, help }] (name)}
      <dt>{name}({takes})</dt>
      <dd class="muted">{help}</dd>
    {/each}
  </dl>
</Disclosure>

<style>
  .formula {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }
  .behind,
  textarea {
    min-height: 56px;
    padding: 6px 10px;
    font-family: ui-monospace, Consolas, 'DejaVu Sans Mono', monospace;
    font-size: var(--text-sm);
    grid-area: 1 / 1;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
  .behind {
    border: 1px solid transparent;
    color: transparent;
  }
  textarea {
    overflow: hidden;
    background: none;
    resize: none;
  }
  mark {
    border-bottom: 2px solid var(--danger);
    background: var(--danger-line);
    color: transparent;
  }
  [role='option'] {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    cursor: pointer;
    gap: var(--space-3);
  }
  [role='option']:hover,
  [aria-selected='true'] {
    background: var(--accent-soft);
  }
  dl {
    display: grid;
    gap: 2px var(--space-4);
    grid-template-columns: auto 1fr;
  }
</style>
