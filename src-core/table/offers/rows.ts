// Tables whose rows are not one patient each.
import { namesPatients } from '../columns/identifiers';
import { hasNumbers } from '../profile';
import type { Choice, Column, LevelColumn, Notice } from '../table';
import { counted, quote, quoted } from '../wording';

const INSTANCE = /^(?:redcap_repeat_instance|repeat instance)$/i;
const EVENT = /^(?:redcap_event_name|event name)$/i;
/** Outside REDCap, a column has to be empty in this many later rows to be no accident. */
const LEAST_EMPTY_ROWS = 5;

/** A number for each cell, which is NaN where it is missing. */
const reader = (column: Column) =>
  hasNumbers(column)
    ? (row: number) => column.values[row]
    : (row: number) => (column.codes[row] < 0 ? NaN : column.codes[row]);

/** Whether a column has values in the patients' base rows alone, and one value for each patient. */
function isBaseline(column: Column, { codes, levels }: LevelColumn, isBase: Uint8Array): boolean {
  const at = reader(column);
  if (isBase.some((base, row) => !base && !Number.isNaN(at(row)))) return false;
  const values = new Float64Array(levels.length).fill(NaN);
  for (let row = 0; row < codes.length; row++) {
    if (codes[row] < 0 || Number.isNaN(at(row))) continue;
    if (!Number.isNaN(values[codes[row]]) && values[codes[row]] !== at(row)) return false;
    values[codes[row]] = at(row);
  }
  return codes.some((code, row) => !isBase[row] && code >= 0 && !Number.isNaN(values[code]));
}

function firstRowsOf({ codes, levels }: LevelColumn): Uint8Array {
  const seen = new Uint8Array(levels.length);
  return Uint8Array.from(codes, (code) => {
    if (code >= 0 && seen[code]) return 0;
    return (seen[code] = 1);
  });
}

/** Where what was recorded once stands in another row than what was recorded often, no row has both. */
export function offerCarry(columns: readonly Column[]): Notice[] {
  const instance = columns.find(({ name }) => INSTANCE.test(name));
  const event = columns.find(({ name }) => EVENT.test(name));
  // REDCap's first column is the record, whatever it is called.
  const named = columns.find(({ name, kind }) => kind !== 'numeric' && namesPatients(name));
  const patients = named ?? ((instance ?? event) && columns[0]);
  if (!patients || hasNumbers(patients) || patients.levels.length === patients.codes.length) return [];

  const unrepeated =
    instance && Uint8Array.from(patients.codes, (_, row) => Number(Number.isNaN(reader(instance)(row))));
  const repeats = unrepeated?.includes(0) ? instance : undefined;
  const isBase = repeats && unrepeated ? unrepeated : firstRowsOf(patients);
  const later = isBase.reduce((count, base) => count + 1 - base, 0);
  if (!instance && !event && later < LEAST_EMPTY_ROWS) return [];
  const names = columns
    .filter((column) => column !== patients && !column.bookkeeping && isBaseline(column, patients, isBase))
    .map(({ name }) => name);
  if (names.length === 0) return [];

  const layout = repeats
    ? 'This is a REDCap export with repeating instruments: each repeat has a row of its own'
    : event
      ? 'This is a REDCap export with a row for each event'
      : 'Patients have several rows';
  const choices: Choice[] = [
    {
      label: 'Carry the baseline values to all rows',
      options: {},
      steps: [{ kind: 'carry', columns: names, by: patients.name }],
    },
  ];
  if (repeats) {
    const where = `missing([${repeats.name}])`;
    choices.push({ label: 'Keep only the baseline rows', options: {}, steps: [{ kind: 'keep', where }] });
  }
  const message = `${layout}, and ${quoted(names)} ${names.length > 1 ? 'are' : 'is'} filled in only in the baseline row of each ${quote(patients.name)}. In the other ${counted(later, 'row')}, that counts as missing.`;
  return [{ code: 'baseline-rows', message, columns: names, choices }];
}

const CONTROL = /^(?:calibrator|buffer|qc|blank|(?:\w+[ _])?control)$/i;

/** An assay's plate has calibrators and blanks between the samples. */
export function offerSamplesOnly(columns: readonly Column[]): Notice[] {
  const types = columns.find(({ name, origin }) => origin === 'samples' && /^sample ?_?type$/i.test(name));
  if (types?.kind !== 'categorical') return [];
  const sample = types.levels.find((level) => /^sample$/i.test(level));
  const controls = types.levels.filter((level) => CONTROL.test(level));
  if (!sample || controls.length === 0) return [];
  const where = `[${types.name}] == "${sample}"`;
  return [
    {
      code: 'control-samples',
      message: `${quote(types.name)}: the rows of the assay's own controls (${quoted(controls)}) were kept, and count as patients.`,
      column: types.name,
      choices: [{ label: 'Keep only the samples', options: {}, steps: [{ kind: 'keep', where }] }],
    },
  ];
}
