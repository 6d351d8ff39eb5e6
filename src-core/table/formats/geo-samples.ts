// What GEO says about samples, as columns.
import { oneLine, type Field } from '../cells/cells';
import { TextCells } from '../cells/stored-cells';
import type { Grid } from '../layout/grid';
import { checkTableSize } from '../limits';
import { numbered } from '../wording';

const KEY = String.raw`\p{L}[\p{L}\d _/%().+-]{0,60}`;
/** The first that gives several characteristics is the one in use. A comma is also part of many a value. */
const PACKINGS = [';', '|', ',', '.'].flatMap((separator) =>
  [':', '='].map((sign) => ({
    sign,
    between: new RegExp(`[${separator}]${separator === '.' ? ' ' : ''}\\s*(?=${KEY}${sign})`, 'u'),
  })),
);

type Characteristic = readonly [key: string | undefined, value: string];

function keyed(text: string, sign = ':'): Characteristic {
  const at = text.indexOf(sign);
  return at > 0 ? [text.slice(0, at), text.slice(at + 1)] : [undefined, text];
}

/** Older records pack several into one cell: "age: 40; sex: M". */
function unpack(text: string): Characteristic[] {
  for (const { sign, between } of PACKINGS) {
    const parts = text.split(between);
    if (parts.length > 1) return parts.map((part) => keyed(part.replace(/[;,|]\s*$/, ''), sign));
  }
  return [keyed(text)];
}

/** A line of characteristics may hold another key for each sample, so they are gathered by key. */
export function characteristics(grid: Grid, rows: readonly number[], samples: number, unpacks: boolean) {
  const byKey = new Map<string, { name: string; values: string[] }>();
  rows.forEach((row, line) => {
    const channel = /_ch([2-9])$/.exec(grid.text(row, 0))?.[1];
    const texts = Array.from({ length: samples }, (_, sample) => grid.text(row, sample + 1));
    // One sample's "note: relapse, site: liver" does not make a packed line.
    const isPacked =
      unpacks && texts.filter((text) => unpack(text).length > 1).length >= texts.filter(Boolean).length / 2;
    texts.forEach((text, sample) => {
      if (text === '') return;
      for (const [key = `characteristic ${line + 1}`, value] of isPacked ? unpack(text) : [keyed(text)]) {
        const name = oneLine(key.trim()) + (channel ? ` (channel ${channel})` : '');
        let entry = byKey.get(name.toLowerCase());
        if (!entry) {
          checkTableSize(samples, byKey.size);
          byKey.set(name.toLowerCase(), (entry = { name, values: new Array<string>(samples).fill('') }));
        }
        entry.values[sample] = [entry.values[sample], value.trim()].filter(Boolean).join('; ');
      }
    });
  });
  return [...byKey.values()];
}

export const sampleCells = (samples: number, textAt: (index: number) => string): Field['cells'] =>
  new TextCells(samples, textAt, (indices, total) => ({
    rows: [],
    text: numbered(
      'sample',
      indices.map((index) => index + 1),
      total,
    ),
  }));
