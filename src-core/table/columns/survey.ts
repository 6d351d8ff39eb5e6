import { Form, isNumber, type Cells, type Place } from '../cells/cells';
import { Mark, parseNumber, type ParsedCell } from '../cells/numbers';
import { parseCell } from '../cells/parse-cell';
import { parsePhrase } from '../cells/phrases';
import type { ReadOptions, ValueOptions } from '../options';
import { MOST_LISTED, MOST_ROWS } from '../wording';

/** Some cells of a column, for a notice. */
export interface Finding {
  readonly count: number;
  readonly place: Place;
  /** The first different texts among them. */
  readonly examples: readonly string[];
}

const MOST_REMEMBERED = 2000;
const FORMS = Object.keys(Form).length;

/** What every cell of a column looks like. */
export class Survey {
  readonly forms: Uint8Array;
  /** Of the numbers and dates; NaN elsewhere. It becomes the column's own array. */
  readonly values: Float64Array;
  /** The number of cells of each form. */
  readonly counts = new Array<number>(FORMS).fill(0);
  /** The units that stand with numbers, and how often. */
  readonly units = new Map<string, number>();
  /** All the marks that occur. */
  anyMarks = 0;
  private marks?: Uint16Array;

  constructor(
    readonly cells: Cells,
    { missing = [], keep = [] }: ValueOptions,
    rules?: ReadOptions['rules'],
  ) {
    const { length } = cells;
    const forms = (this.forms = new Uint8Array(length));
    const values = (this.values = new Float64Array(length));
    const { counts } = this;
    const parse = cellParser(missing, keep, !rules);
    for (let index = 0; index < length; index++) {
      let form = cells.read(index);
      let value = form === Form.blank ? NaN : cells.value;
      if (form === Form.declared) {
        // Stata's .a to .z stand for no number.
        const code = cells.text(index);
        if (!keep.includes(code)) value = NaN;
        else form = value === Number(code) ? Form.stored : Form.text;
      }
      if (form === Form.text) {
        const parsed = parse(cells.text(index));
        ({ form, value } = parsed);
        if (parsed.marks !== 0) this.mark(index, parsed);
      }
      forms[index] = form;
      values[index] = value;
      counts[form]++;
    }
    if (missing.length > 0) this.dropCodes(missing);
  }

  private mark(index: number, { marks, unit }: ParsedCell): void {
    (this.marks ??= new Uint16Array(this.forms.length))[index] = marks;
    this.anyMarks |= marks;
    if (unit) this.units.set(unit, (this.units.get(unit) ?? 0) + 1);
  }

  /** A code that is a number matches however that number is written: 999 is also 999.0. */
  private dropCodes(codes: readonly string[]): void {
    const numbers = new Set(codes.map(parseNumber).flatMap((code) => (code?.marks === 0 ? code.value : [])));
    this.forms.forEach((form, index) => {
      if (!isNumber(form) && form !== Form.date) return;
      const open = form === Form.pointOrGroup || form === Form.commaOrGroup;
      const matches =
        form === Form.date
          ? codes.includes(this.cells.text(index))
          : !this.has(index, Mark.below | Mark.above) &&
            (numbers.has(this.values[index]) || (open && numbers.has(Math.round(this.values[index] * 1000))));
      if (matches) this.drop(index, Form.code);
    });
  }

  /** Takes the value of a cell away, and gives it another form. */
  drop(index: number, form: Form): void {
    this.put(index, form, NaN);
  }

  put(index: number, form: Form, value: number, marks = 0): void {
    this.counts[this.forms[index]]--;
    this.counts[form]++;
    this.forms[index] = form;
    this.values[index] = value;
    if (this.marks) this.mark(index, { form, value, marks });
  }

  has(index: number, marks: number): boolean {
    return this.marks !== undefined && (this.marks[index] & marks) !== 0;
  }

  count(matches: (form: number) => boolean): number {
    return this.counts.reduce((sum, count, form) => (matches(form) ? sum + count : sum), 0);
  }

  find(matches: (index: number) => boolean): Finding | undefined {
    const [first, examples] = [new Array<number>(), new Set<string>()];
    let count = 0;
    for (let index = 0; index < this.forms.length; index++) {
      if (!matches(index)) continue;
      if (count++ < MOST_ROWS) first.push(index);
      if (examples.size < MOST_LISTED && count < 200) examples.add(this.cells.text(index));
    }
    return count > 0 ? { count, place: this.cells.place(first, count), examples: [...examples] } : undefined;
  }

  findForms(matches: (form: number) => boolean): Finding | undefined {
    return this.count(matches) > 0 ? this.find((index) => matches(this.forms[index])) : undefined;
  }

  findMarks(marks: number): Finding | undefined {
    return this.anyMarks & marks ? this.find((index) => this.has(index, marks)) : undefined;
  }
}

/** Remembers the texts that it has met, which in most columns are few. */
function cellParser(
  missing: readonly string[],
  keep: readonly string[],
  withPhrases: boolean,
): (text: string) => ParsedCell {
  let known: Map<string, ParsedCell> | undefined;
  const isIn = (codes: readonly string[], text: string) =>
    codes.some((code) => code.trim().toLowerCase() === text.toLowerCase());
  return (text) => {
    let parsed = (known ??= new Map()).get(text);
    if (parsed) return parsed;
    parsed = parseCell(text);
    if (withPhrases && (parsed.form === Form.text || parsed.unit)) parsed = parsePhrase(text) ?? parsed;
    if (text !== '' && isIn(missing, text)) parsed = { form: Form.code, value: NaN, marks: 0 };
    else if (parsed.form >= Form.vague && isIn(keep, text)) parsed = { ...parsed, form: Form.text };
    if (known.size < MOST_REMEMBERED) known.set(text, parsed);
    return parsed;
  };
}
