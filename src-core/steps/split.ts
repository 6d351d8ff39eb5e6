import type { StepOf } from '../table/step';
import type { Column } from '../table/table';
import { quote } from '../table/wording';
import { type Done, type Draft, isPersonal } from './draft';
import { asLevels, inUsualOrder, renamed, toNumber } from './values';
import { inFull } from './wording';

/** "80 mmHg" is 80, "1,280" is 1280 and "1,5" is 1.5. */
function numberOfPart(part: string): number {
  const bare = part.replace(/(?<=\d) ?(%|\p{L}{2,})$/u, '');
  return toNumber(/^[1-9]\d{0,2}(,\d{3})+$/.test(bare) ? bare.replaceAll(',', '') : bare.replace(',', '.'));
}

/** A cell with another number of parts, or with a word where the others have a number, gives missing values. */
export function split(draft: Draft, { column: name, separator, into }: StepOf<'split'>): Done {
  const source = draft.column(name);
  const whole = asLevels(source);
  const cells = whole.levels.map((level) => level.split(separator).map((part) => part.trim()));
  const complete = cells.filter((parts) => parts.length === into.length);
  const numeric = into.map(
    (_, j) => 2 * complete.filter((parts) => !Number.isNaN(numberOfPart(parts[j]))).length >= complete.length,
  );
  const fits = cells.map(
    (parts) =>
      parts.length === into.length &&
      parts.every((part, j) => !numeric[j] || !Number.isNaN(numberOfPart(part))),
  );

  function partAt(j: number, name: string): Column {
    const parts = cells.map((all, level) => (fits[level] && all[j]) || null);
    if (numeric[j]) {
      const numbers = parts.map((part) => (part === null ? NaN : numberOfPart(part)));
      return {
        name,
        kind: 'numeric',
        values: Float64Array.from(whole.codes, (code) => numbers[code] ?? NaN),
      };
    }
    const { codes, levels } = renamed(whole, parts);
    return isPersonal(source) && levels.length > complete.length / 2
      ? { name, kind: whole.kind, codes, levels }
      : { name, kind: 'categorical', ...inUsualOrder({ codes, levels }) };
  }

  into.forEach((part, j) => part !== null && draft.add(partAt(j, part), [source]));
  const names = into.filter((part) => part !== null);
  draft.warnOfRows(
    names[0] ?? name,
    draft.where((row) => fits[whole.codes[row]] === false),
    (rows) => `${quote(name)} could not be split in ${rows}, which left ${inFull(names)} missing.`,
  );
  return { text: `Split ${quote(name)} at ${quote(separator)}, which gave ${inFull(names)}.` };
}
