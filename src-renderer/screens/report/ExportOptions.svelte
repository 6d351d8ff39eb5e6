<script lang="ts">
  import { formatCount } from '../../../src-core/figures/format';
  import { DPI, FIGURE_WIDTH, FORMATS, pixelWidth } from '../../../src-core/report/export-settings';
  import NumberField from '../../components/NumberField.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { exportChoice as choice, FORMAT_TEXTS } from './export-choice.svelte';
</script>

<SelectField
  label="Format"
  help={FORMAT_TEXTS[choice.format].help}
  options={FORMATS.map((format) => [format, FORMAT_TEXTS[format].label] as const)}
  value={choice.format}
  onchange={(format) => (choice.format = format)}
/>
{#if choice.format === 'pdf' || choice.format === 'docx'}
  <SelectField
    label="Paper"
    options={[
      ['a4', 'A4'],
      ['letter', 'US Letter'],
    ] as const}
    value={choice.paper}
    onchange={(paper) => (choice.paper = paper)}
  />
{:else if choice.format === 'png' || choice.format === 'svg'}
  <NumberField
    label="Width in millimetres"
    help="A journal’s column is about 85, and its page about 175."
    min={FIGURE_WIDTH.min}
    max={FIGURE_WIDTH.max}
    initial={FIGURE_WIDTH.usual}
    value={choice.figureWidth}
    onchange={(width) => (choice.figureWidth = width)}
  />
{/if}
{#if choice.format === 'png'}
  <NumberField
    label="Dots per inch"
    help="Each picture will be {formatCount(pixelWidth(choice.figureWidth, choice.dpi))} pixels wide."
    integer
    min={DPI.min}
    max={DPI.max}
    initial={DPI.usual}
    value={choice.dpi}
    onchange={(dpi) => (choice.dpi = dpi)}
  />
{/if}
