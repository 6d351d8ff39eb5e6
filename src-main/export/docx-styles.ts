import { BorderStyle, type IStylesOptions, LineRuleType, ShadingType } from 'docx';
import { INK } from './page-style';
import { TABLE_FONT_SIZE } from './table-widths';

/** Word counts lengths in twentieths of a point. */
export const twips = (points: number): number => Math.round(points * 20);

export const hex = (colour: string): string => colour.slice(1);

const run = (points: number, colour: string = INK.text, bold = false) => ({
  size: points * 2,
  color: hex(colour),
  bold,
});
const spaced = (before: number, after: number, line = 1) => ({
  spacing: {
    before: twips(before),
    after: twips(after),
    line: Math.round(240 * line),
    lineRule: LineRuleType.AUTO,
  },
});
const style = (name: string, more: object, basedOn = 'Normal') => ({
  id: name.replaceAll(' ', ''),
  name,
  basedOn,
  quickFormat: true,
  ...more,
});
const heading = (level: number) => ({ keepNext: true, keepLines: true, outlineLevel: level });

/** Arial, because Word has no Inter on the reader's machine. */
export const DOCX_STYLES: IStylesOptions = {
  default: {
    document: { run: { font: 'Arial', ...run(10), language: { value: 'en-GB' } } },
    title: { run: run(20, INK.text, true), paragraph: spaced(0, 6) },
    heading1: { run: run(13, INK.accent, true), paragraph: { ...spaced(16, 6), ...heading(0) } },
    heading2: { run: run(10.5, INK.text, true), paragraph: { ...spaced(10, 4), ...heading(1) } },
    listParagraph: { paragraph: spaced(0, 4, 1.15) },
  },
  paragraphStyles: [
    { id: 'Normal', name: 'Normal', quickFormat: true },
    style('Body Text', { paragraph: spaced(0, 7, 1.15) }),
    style('Author', { run: run(11), paragraph: spaced(0, 3) }),
    style('Subtitle', {
      run: run(9, INK.muted),
      paragraph: {
        ...spaced(0, 6),
        border: { bottom: { style: BorderStyle.SINGLE, size: 10, space: 6, color: hex(INK.accent) } },
      },
    }),
    style('Finding', { run: run(12), paragraph: spaced(0, 8, 1.1) }),
    style('Note', { run: run(8, INK.muted), paragraph: { ...spaced(3, 10), keepLines: true } }),
    style('Caption', { run: run(8.5), paragraph: { ...spaced(3, 10), keepLines: true } }),
    style('Table Caption', { paragraph: { ...spaced(8, 4), keepNext: true } }, 'Caption'),
    style('Table Text', { run: run(TABLE_FONT_SIZE), paragraph: spaced(2.5, 2.5) }),
    style('Table Heading', { run: { bold: true }, paragraph: { keepNext: true } }, 'TableText'),
    style('Figure', { paragraph: spaced(6, 0) }),
    style('Table End', { run: run(3), paragraph: spaced(0, 6) }),
    style('Footer', { run: run(8, INK.muted) }),
    style('Code', {
      run: { font: 'Courier New', ...run(9), noProof: true },
      paragraph: {
        ...spaced(2, 10, 1.15),
        keepLines: true,
        shading: { type: ShadingType.CLEAR, fill: hex(INK.panel) },
      },
    }),
  ],
};
