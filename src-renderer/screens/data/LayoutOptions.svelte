<!-- Where the table is in one file. -->
<script lang="ts">
  import type { LayoutOptions } from '../../../src-core/table/options';
  import Field from '../../components/Field.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { messages } from '../../state/messages.svelte';

  interface Props {
    fileName: string;
    options: LayoutOptions;
    onchange: (change: LayoutOptions) => Promise<void>;
  }

  let { fileName, options, onchange }: Props = $props();

  const AUTOMATIC = [undefined, 'Automatic'] as const;
  const ROWS = [
    ['headerRow', 'Column names in row', 0],
    ['headingRow', 'Headings above in row', 0],
    ['firstRow', 'First row of data', 1],
    ['lastRow', 'Last row of data', 1],
  ] as const;
  const ENCODINGS = [
    ['utf-8', 'Unicode (UTF-8)'],
    ['utf-16le', 'Unicode (UTF-16)'],
    ['windows-1252', 'Western European'],
    ['windows-1250', 'Central European'],
    ['windows-1251', 'Cyrillic'],
    ['windows-1253', 'Greek'],
    ['windows-1254', 'Turkish'],
    ['windows-1255', 'Hebrew'],
    ['windows-1256', 'Arabic'],
    ['shift_jis', 'Japanese'],
    ['gb18030', 'Chinese, simplified'],
    ['big5', 'Chinese, traditional'],
    ['euc-kr', 'Korean'],
  ] as const;

  const hasRows = $derived(!/\.(z?sav|por|dta|sas7bdat|xpt|parquet)(\.gz)?$/i.test(fileName));
  const isText = $derived(hasRows && !/\.(xls[xmb]?|ods)$/i.test(fileName));
  const otherEncoding = $derived(
    ENCODINGS.some(([name]) => name === options.encoding) ? undefined : options.encoding,
  );

  async function setRow(input: HTMLInputElement, [name, label]: (typeof ROWS)[number]) {
    if (!input.validity.valid) messages.fail(`“${label}” takes a whole number of at least ${input.min}.`);
    else await onchange({ [name]: input.value === '' ? undefined : input.valueAsNumber });
    if (input.isConnected) input.value = String(options[name] ?? '');
  }
</script>

{#if hasRows}
  <div class="columns" style:--column="130px" style:--gap="var(--space-2)">
    {#each ROWS as row (row)}
      <Field label={row[1]}>
        {#snippet children(control)}
          <input
            {...control}
            type="number"
            min={row[2]}
            placeholder="Automatic"
            value={options[row[0]]}
            onchange={(event) => setRow(event.currentTarget, row)}
          />
        {/snippet}
      </Field>
    {/each}
  </div>
  <p class="muted small">Rows are numbered as in the file. Enter 0 where there are no names or headings.</p>
{/if}
{#if isText}
  <SelectField
    label="Separator"
    options={[
      AUTOMATIC,
      ['comma', 'Comma'],
      ['semicolon', 'Semicolon'],
      ['tab', 'Tab'],
      ['pipe', 'Vertical bar'],
      ['space', 'Spaces'],
      ['none', 'None: one column'],
    ] as const}
    value={options.delimiter}
    onchange={(delimiter) => onchange({ delimiter })}
  />
  <SelectField
    label="Quotation marks"
    options={[AUTOMATIC, ['enclose', 'Enclose a value'], ['text', 'Are ordinary characters']] as const}
    value={options.quotes}
    onchange={(quotes) => onchange({ quotes })}
  />
{/if}
<SelectField
  label="Alphabet (encoding)"
  options={[AUTOMATIC, ...ENCODINGS, ...(otherEncoding ? [[otherEncoding, otherEncoding] as const] : [])]}
  value={options.encoding}
  onchange={(encoding) => onchange({ encoding })}
/>
