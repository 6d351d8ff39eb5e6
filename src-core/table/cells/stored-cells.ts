import { dateText, numberText } from '../profile';
import { placeOfRows } from '../wording';
import { Form, type Cells, type Place } from './cells';
import { clockText, validDate } from './dates';

/** The variables of a statistics package have no rows above them, so a case is numbered from 1. */
export const placeOfCases = (indices: readonly number[], count: number): Place =>
  placeOfRows(
    indices.map((index) => index + 1),
    count,
  );

export interface NumberMeaning {
  /** Milliseconds since 1970, if the numbers stand for dates. */
  readonly toDate?: (value: number) => number;
  /** Seconds, if the numbers stand for times of day. */
  readonly toClock?: (value: number) => number;
  /** The code as the user knows it, if the file declares this number missing. */
  readonly missingCode?: (value: number) => string | undefined;
}

/** Numbers of a binary format. `numberAt` gives NaN for the format's own missing value. */
export class NumberCells implements Cells {
  value = NaN;
  readonly place = placeOfCases;

  constructor(
    readonly length: number,
    private readonly numberAt: (index: number) => number,
    private readonly meaning: NumberMeaning = {},
  ) {}

  read(index: number): Form {
    const { toDate, toClock, missingCode } = this.meaning;
    const value = (this.value = this.numberAt(index));
    if (Number.isNaN(value)) return Form.blank;
    if (missingCode?.(value) !== undefined) return Form.declared;
    if (!Number.isFinite(value) || toClock) return Form.text;
    if (!toDate) return Number.isInteger(value) ? Form.whole : Form.stored;
    this.value = validDate(Math.round(toDate(value)));
    return Number.isNaN(this.value) ? Form.error : Form.date;
  }

  text(index: number): string {
    const form = this.read(index);
    const { toClock, missingCode } = this.meaning;
    if (form === Form.blank) return '';
    if (form === Form.date) return dateText(this.value);
    const value = this.numberAt(index);
    return missingCode?.(value) ?? (toClock ? clockText(toClock(value)) : numberText(value));
  }
}

export class TextCells implements Cells {
  readonly value = NaN;

  constructor(
    readonly length: number,
    readonly text: (index: number) => string,
    readonly place: Cells['place'] = placeOfCases,
    private readonly missingCodes: readonly string[] = [],
  ) {}

  read(index: number): Form {
    return this.missingCodes.length > 0 && this.missingCodes.includes(this.text(index))
      ? Form.declared
      : Form.text;
  }
}

/** Other cells in another order. An index of −1 gives a blank. */
export class PickedCells implements Cells {
  value = NaN;
  readonly length: number;

  constructor(
    private readonly cells: Cells,
    private readonly picks: Int32Array,
  ) {
    this.length = picks.length;
  }

  read(index: number): Form {
    if (this.picks[index] < 0) return Form.blank;
    const form = this.cells.read(this.picks[index]);
    this.value = this.cells.value;
    return form;
  }

  text(index: number): string {
    return this.picks[index] < 0 ? '' : this.cells.text(this.picks[index]);
  }

  place(indices: readonly number[], count: number): Place {
    const { rows, text } = this.cells.place(
      indices.map((index) => this.picks[index]).sort((a, b) => a - b),
      count,
    );
    return { rows, text: `${text} of the sample sheet` };
  }
}
