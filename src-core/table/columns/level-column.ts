import { Form, isAbsent, oneLine, type Field } from '../cells/cells';
import type { ColumnOptions } from '../options';
import type { Decision } from './decisions';
import type { Survey } from './survey';

export interface Levels {
  readonly codes: Int32Array;
  readonly levels: readonly string[];
  readonly aliases?: readonly (readonly string[])[];
}

/** Each different text once, in the order of the file. */
export function collectLevels({ forms, cells }: Survey): Levels {
  const codeOf = new Map<string, number>();
  const codes = new Int32Array(forms.length);
  for (let index = 0; index < forms.length; index++) {
    if (isAbsent(forms[index]) && forms[index] !== Form.infinite && forms[index] !== Form.beyond) {
      codes[index] = -1;
      continue;
    }
    const text = cells.text(index);
    let code = codeOf.get(text);
    if (code === undefined) codeOf.set(text, (code = codeOf.size));
    codes[index] = code;
  }
  return { codes, levels: [...codeOf.keys()] };
}

const compareText = (a: string, b: string) => (a < b ? -1 : Number(a > b));
const sortKey = (text: string) => text.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(20, '0'));

/** Alphabetical, with numbers by their size. No locale is asked, so the order is the same on every machine. */
function compareLevels(a: string, b: string): number {
  const [x, y] = [Number(a), Number(b)];
  if (Number.isNaN(x) !== Number.isNaN(y)) return Number.isNaN(x) ? 1 : -1;
  return x - y || compareText(sortKey(a), sortKey(b)) || compareText(a, b);
}

/** AA, Aa and aa are three genotypes. */
const areGenotypes = (levels: readonly string[]) =>
  levels.some((level) => /^(?:([a-z])\/?\1)+$/i.test(level) && /[a-z]/.test(level) && /[A-Z]/.test(level)) &&
  levels.every((level) => /^(?:([a-z])\/?\1)+$/i.test(level)) &&
  !levels.some((level) => /^iii$/i.test(level));

function withLabels(names: readonly string[], labels: Field['valueLabels']): string[] {
  const labelled = names.map((name) => labels?.get(name) || name);
  const uses = new Map<string, number>();
  for (const label of labelled) uses.set(label, (uses.get(label) ?? 0) + 1);
  return labelled.map((label, i) => (uses.get(label) === 1 ? label : `${label} (${names[i]})`));
}

/** Categories in a fixed order, each under its commonest spelling, or under its label if the file has one. */
export function toCategories(
  { valueLabels }: Field,
  survey: Survey,
  { codes, levels }: Levels,
  { letterCase }: ColumnOptions,
): Levels & { decision?: Decision } {
  const keepCase = letterCase ? letterCase === 'keep' : valueLabels !== undefined || areGenotypes(levels);
  // The code 1 is "1.0" in one export and "1" in the next.
  const wholeCodes = levels.every((level) => /^-?\d+([.,]0)?$/.test(level));
  const spellings = levels.map((level) => (wholeCodes ? level.replace(/[.,]0$/, '') : oneLine(level)));
  const keys = spellings.map((spelling) => (keepCase ? spelling : spelling.toLowerCase()));
  const uses = new Int32Array(levels.length);
  for (const code of codes) if (code >= 0) uses[code]++;

  const nameOf = new Map<string, string>();
  const byUse = [...levels.keys()].sort(
    (a, b) => uses[b] - uses[a] || compareText(spellings[a], spellings[b]),
  );
  for (const code of byUse) if (!nameOf.has(keys[code])) nameOf.set(keys[code], spellings[code]);
  const sorted = [...nameOf].sort(([, a], [, b]) => compareLevels(a, b));
  const position = new Map(sorted.map(([key], code) => [key, code]));
  const newCodes = keys.map((key) => position.get(key) ?? -1);

  const respelt = spellings.map((spelling, code) => spelling !== nameOf.get(keys[code]));
  const cells = respelt.includes(true) ? survey.find((index) => respelt[codes[index]]) : undefined;
  const names = sorted.map(([, name]) => name);
  return {
    codes: codes.map((code) => (code < 0 ? -1 : newCodes[code])),
    levels: withLabels(names, valueLabels),
    ...(valueLabels && { aliases: names.map((code) => (valueLabels.get(code) ? [code] : [])) }),
    decision: cells && {
      code: 'spelling',
      what: 'categories that differ only in capitals were merged',
      cells,
      choices: [['Keep them apart', { letterCase: 'keep' }]],
    },
  };
}
