import { cleanText, Form } from '../cells/cells';
import { EXACT_DIGITS } from '../cells/numbers';
import type { Grid } from '../layout/grid';
import { checkCellCount, checkTableSize, LIMITS } from '../limits';
import { AmbiguousInputError } from '../question';
import { CR, FieldScanner, LF, type Dialect } from './fields';

const [START, LINE, WIDTH, EXTENT, FILLED, EMPTY_ABOVE, FACTS] = [0, 1, 2, 3, 4, 5, 6];
const [COLUMN, AT, NEXT, CURSOR] = [0, 1, 2, 3];
const [PLUS, COMMA, MINUS, POINT, ZERO] = [43, 44, 45, 46, 48];
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));
/** Titles and notes, beyond the limits on the table itself. */
const SPARE = 1000;
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/**
 * Delimited text, as the file's own bytes and a few numbers per row. Each row remembers the field that was read
 * last, so reading the table column by column scans each byte once more and allocates nothing per cell.
 */
export class TextGrid implements Grid {
  rows = 0;
  value = NaN;
  readonly merges = [];
  readonly separators: 'single' | 'runs';
  /** The lines on which a quoted cell starts that holds what could be whole rows. */
  readonly swallowing: number[] = [];

  private readonly scanner: FieldScanner;
  private facts = new Uint32Array(64 * FACTS);
  private readonly cursors: Uint32Array;

  constructor(
    private readonly bytes: Uint8Array,
    dialect: Dialect,
    firstLine = 1,
    mostRows = Infinity,
  ) {
    this.scanner = new FieldScanner(bytes, dialect);
    this.separators = dialect.runs ? 'runs' : 'single';
    this.index(firstLine, mostRows);
    this.cursors = new Uint32Array(this.rows * CURSOR);
  }

  private index(firstLine: number, mostRows: number): void {
    const { bytes, scanner } = this;
    let [at, line, empty, cells] = [0, firstLine, 0, 0];
    while (at < bytes.length && this.rows < mostRows) {
      const [start, startLine] = [at, line];
      let [width, extent, filled] = [0, 0, 0];
      for (; ; at++) {
        at = scanner.scan(at);
        width++;
        if (scanner.to > scanner.from) {
          filled++;
          extent = width;
        }
        if (scanner.unclosed) throw unclosedQuote(line);
        if (scanner.breaks > 0) {
          if (this.rows > 0 && this.holdsRows(this.width(this.rows - 1))) this.swallowing.push(line);
          line += scanner.breaks;
        }
        if (scanner.isLineEnd(at)) break;
      }
      at += bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1;
      line++;
      if (filled === 0) {
        empty++;
        continue;
      }
      this.addRow([start, startLine, this.separators === 'runs' ? extent : width, extent, filled, empty]);
      empty = 0;
      cells += extent;
      if (this.rows > LIMITS.rows + SPARE) checkTableSize(this.rows, 1);
      if (cells > 1.1 * LIMITS.cells) checkCellCount(cells);
    }
  }

  private holdsRows(width: number): boolean {
    const { from, to, breaks, dialect } = this.scanner;
    let separators = 0;
    for (let at = from; at < to; at++) if (this.bytes[at] === dialect.delimiter) separators++;
    return !dialect.runs && width > 1 && separators === breaks * (width - 1);
  }

  private addRow(facts: readonly number[]): void {
    if (this.rows * FACTS === this.facts.length) {
      const larger = new Uint32Array(2 * this.facts.length);
      larger.set(this.facts);
      this.facts = larger;
    }
    this.facts.set(facts, this.rows++ * FACTS);
  }

  rowNumber = (row: number) => this.facts[row * FACTS + LINE];
  emptyAbove = (row: number) => this.facts[row * FACTS + EMPTY_ABOVE];
  width = (row: number) => this.facts[row * FACTS + WIDTH];
  extent = (row: number) => this.facts[row * FACTS + EXTENT];
  filled = (row: number) => this.facts[row * FACTS + FILLED];

  /** Leaves the field in the scanner. False if the row ends before it. */
  private seek(row: number, column: number): boolean {
    const { cursors, scanner } = this;
    if (column >= this.facts[row * FACTS + EXTENT]) return false;
    const cursor = row * CURSOR;
    // Stored plus one, so that zero means a row not yet visited.
    let current = cursors[cursor + COLUMN] - 1;
    let at = cursors[cursor + AT];
    if (current < 0 || current > column) {
      current = 0;
      at = this.facts[row * FACTS + START];
    } else if (current < column) {
      current++;
      at = cursors[cursor + NEXT];
    }
    for (; current < column; current++) at = scanner.scan(at) + 1;
    cursors[cursor + COLUMN] = column + 1;
    cursors[cursor + AT] = at;
    cursors[cursor + NEXT] = scanner.scan(at) + 1;
    return scanner.to > scanner.from;
  }

  /** The quick way for the commonest numbers. It agrees with `parseNumber`, to which it leaves the rest. */
  read(row: number, column: number): Form {
    if (!this.seek(row, column)) return Form.blank;
    const { bytes } = this;
    const { from, to } = this.scanner;
    const first = bytes[from] === MINUS || bytes[from] === PLUS ? from + 1 : from;
    let mantissa = 0;
    let mark = -1;
    for (let at = first; at < to; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >= 0 && digit <= 9) mantissa = mantissa * 10 + digit;
      else if (mark < 0 && (bytes[at] === POINT || bytes[at] === COMMA)) mark = at;
      else return Form.text;
    }
    const sign = bytes[from] === MINUS ? -1 : 1;
    const leadingZero = bytes[first] === ZERO;
    if (mark < 0) {
      if (to === first || to - first > EXACT_DIGITS || (leadingZero && to - first > 1)) return Form.text;
      this.value = sign * mantissa;
      return Form.whole;
    }
    const decimals = to - mark - 1;
    if (decimals === 0 || to - first > 40) return Form.text;
    // Both operands are exact, so their quotient is the nearest double (Clinger 1990).
    this.value =
      to - first - 1 <= EXACT_DIGITS
        ? (sign * mantissa) / POWERS_OF_TEN[decimals]
        : Number(this.decode(from, to).replace(',', '.'));
    const open = decimals === 3 && mark > first && mark - first <= 3 && !leadingZero;
    if (bytes[mark] === POINT) return open ? Form.pointOrGroup : Form.point;
    return open ? Form.commaOrGroup : Form.comma;
  }

  text(row: number, column: number): string {
    if (!this.seek(row, column)) return '';
    const { from, to, quoting } = this.scanner;
    let text = this.decode(from, to);
    if (text.includes('"')) {
      if (quoting !== 'none') text = text.replaceAll(quoting === 'doubled' ? '""' : '\\"', '"');
      // Exports write ="0042" to stop a spreadsheet from dropping the zeros.
      text = /^="([^"]*)"$/.exec(text)?.[1] ?? text;
    }
    return cleanText(text);
  }

  private decode(from: number, to: number): string {
    const { bytes } = this;
    // For a few ASCII characters this is several times quicker than a call of the decoder.
    if (to - from <= 12) {
      let text = '';
      let at = from;
      while (at < to && bytes[at] < 128) text += String.fromCharCode(bytes[at++]);
      if (at === to) return text;
    }
    return decoder.decode(bytes.subarray(from, Math.min(to, from + LIMITS.cellBytes)));
  }
}

const unclosedQuote = (line: number) =>
  new AmbiguousInputError(
    `A quotation mark on line ${line} opens a cell and is never closed, so the lines after it would be swallowed. Close or remove it, unless the file's quotation marks enclose nothing.`,
    [{ label: 'Read quotation marks as ordinary characters', options: { quotes: 'text' } }],
  );
