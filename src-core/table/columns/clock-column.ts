import { Form, isNumber, type Field } from '../cells/cells';
import { hasOneColon, parseDuration } from '../cells/durations';
import { Mark } from '../cells/numbers';
import { DURATION_UNITS, type ColumnOptions, type DurationUnit } from '../options';
import type { ColumnChoice, Decision } from './decisions';
import { isAlleleName, isTitreName } from './identifiers';
import { readAs } from './kind';
import type { Survey } from './survey';

const SECONDS: Record<DurationUnit, number> = { seconds: 1, minutes: 60, hours: 3600 };
const STYLES = { 'h:mm': 'hours and minutes', 'm:ss': 'minutes and seconds' } as const;

/** The steps of the usual series of dilutions that could also be minutes. */
const SERIES = [/^1:(?:10|20|40)$/, /^1:(?:16|32)$/, /^1:(?:25|50)$/];

/** 1:20 is a titre among 1:40 and 1:160, and 80 minutes among 1:35 and 2:10. */
function areTitres(name: string, clocks: readonly string[], others: readonly string[]): boolean {
  if (!clocks.every((text) => /^1:\d\d$/.test(text))) return false;
  return (
    isTitreName(name) ||
    others.some((text) => /^[<>≤≥]?=? ?1:\d+$/.test(text)) ||
    SERIES.some((step) => clocks.every((text) => step.test(text)))
  );
}

function holdsClocks({ name }: Field, survey: Survey, isAsked: boolean): boolean {
  const [clocks, others] = [new Array<string>(), new Array<string>()];
  survey.forms.forEach((form, index) => {
    if (form !== Form.text && !isNumber(form)) return;
    const text = survey.cells.text(index);
    if (survey.has(index, Mark.clock)) clocks.push(text);
    else if (text !== '0' && Number.isNaN(parseDuration(text, 'h:mm'))) others.push(text);
  });
  if (clocks.length <= others.length) return false;
  return isAsked || !(isAlleleName(name) || areTitres(name, clocks, others));
}

/**
 * Turns a column of durations or times of day into numbers. Their unit never depends on their size, so that new rows
 * get the one that a model learned. `isAsked` says that the column has to be numeric.
 */
export function readClocks(
  field: Field,
  survey: Survey,
  { durations: unit = 'minutes', clock: style = 'h:mm' }: ColumnOptions,
  isAsked: boolean,
): { unit: DurationUnit; decision: Decision } | undefined {
  const cells = survey.findMarks(Mark.clock);
  if (!cells || !holdsClocks(field, survey, isAsked)) return undefined;
  let isOpen = false;
  survey.forms.forEach((form, index) => {
    if (form !== Form.text && !isNumber(form)) return;
    const text = survey.cells.text(index);
    isOpen ||= hasOneColon(text);
    // Any other bare number could be in any unit.
    const seconds = text === '0' ? 0 : parseDuration(text, style);
    if (Number.isNaN(seconds)) survey.drop(index, Form.text);
    else survey.put(index, Form.stored, seconds / SECONDS[unit]);
  });
  survey.units.clear();

  const otherStyle = style === 'h:mm' ? 'm:ss' : 'h:mm';
  const choices: ColumnChoice[] = [
    ...DURATION_UNITS.filter((other) => other !== unit).map((durations): ColumnChoice => [
      `Count in ${durations}`,
      { durations },
    ]),
    ...(isOpen ? [[`They are ${STYLES[otherStyle]}`, { clock: otherStyle }] as const] : []),
    readAs('categorical'),
  ];
  const what = `${isOpen ? STYLES[style] : 'times'} were read as a number of ${unit}, from midnight if they are times of day,`;
  return { unit, decision: { code: 'clock', what, cells, harmless: true, choices } };
}
