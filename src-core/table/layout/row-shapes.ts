import { Form, isAbsent, isDate, isNumber } from '../cells/cells';
import { parseCell } from '../cells/parse-cell';
import { parsePhrase } from '../cells/phrases';
import type { LayoutOptions } from '../options';
import type { Grid } from './grid';

export type Look = 'empty' | 'value' | 'text';

export interface Cell {
  readonly look: Look;
  /** NaN unless it is a plain number. */
  readonly value: number;
  /** Empty unless it is text. */
  readonly word: string;
}

const MOST_COLUMNS = 200;
const ROWS_BELOW = 30;

/** Tells rows of names from rows of data, by where they have words and where numbers or dates. */
export class RowShapes {
  private readonly known = new Map<number, Look[]>();

  constructor(
    readonly grid: Grid,
    private readonly rules?: LayoutOptions['rules'],
  ) {}

  look(row: number, column: number): Look {
    const plain = this.grid.read(row, column);
    const { form, unit } =
      plain === Form.text ? parseCell(this.grid.text(row, column)) : { form: plain, unit: undefined };
    if (isAbsent(form) || form === Form.vague) return 'empty';
    if ((isNumber(form) && !unit) || isDate(form)) return 'value';
    // "08:00" and "<LOD" may be a name or a result, so they speak for neither.
    return !this.rules && parsePhrase(this.grid.text(row, column)) ? 'empty' : 'text';
  }

  cell(row: number, column: number): Cell {
    const { grid } = this;
    if (isNumber(grid.read(row, column))) return { look: 'value', value: grid.value, word: '' };
    const look = this.look(row, column);
    return { look, value: NaN, word: look === 'text' ? grid.text(row, column) : '' };
  }

  /** Of the row's first columns, which say enough about it. */
  of(row: number): readonly Look[] {
    let looks = this.known.get(row);
    if (!looks) {
      const length = Math.min(this.grid.extent(row), MOST_COLUMNS);
      looks = Array.from({ length }, (_, column) => this.look(row, column));
      if (this.known.size < 1000) this.known.set(row, looks);
    }
    return looks;
  }

  /** The columns that hold more values than words in the rows from `first`. */
  valueColumns(first: number, end = this.grid.rows): number[] {
    const balance = new Int32Array(MOST_COLUMNS);
    for (let row = first; row < Math.min(end, first + ROWS_BELOW); row++) {
      this.of(row).forEach((look, column) => {
        if (look !== 'empty') balance[column] += look === 'value' ? 1 : -1;
      });
    }
    return [...balance.keys()].filter((column) => balance[column] > 0);
  }

  /** Of those columns, the ones in which this row has a word, and the ones in which it has a value. */
  over(row: number, columns = this.valueColumns(row + 1)): { words: number[]; values: number[] } {
    const looks = this.of(row);
    return {
      words: columns.filter((column) => looks[column] === 'text'),
      values: columns.filter((column) => looks[column] === 'value'),
    };
  }

  /** It has words, and no value, where the rows below have values. */
  isNames(row: number): boolean {
    if (row >= this.grid.rows) return false;
    const { words, values } = this.over(row);
    return words.length > 0 && values.length === 0;
  }

  hasValues(row: number): boolean {
    return this.of(row).includes('value');
  }

  /** A line drawn with dashes, as in Markdown and the output of databases. */
  isRule(row: number): boolean {
    const texts = this.of(row).map((_, column) => this.grid.text(row, column));
    return texts.some((text) => text.length >= 3) && texts.every((text) => /^[-=_:+| ]*$/.test(text));
  }
}
