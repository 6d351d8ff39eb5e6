import { cleanText, Form } from '../cells/cells';
import type { Grid } from '../layout/grid';
import { checkCellCount, checkTableSize, LIMITS } from '../limits';
import { AmbiguousInputError } from '../question';
import { CR, FieldScanner, LF, type Dialect } from './fields';
import { PlainNumber } from './plain-number';

const [START, LINE, WIDTH, EXTENT, FILLED, EMPTY_ABOVE, FACTS] = [0, 1, 2, 3, 4, 5, 6];
const [COLUMN, AT, NEXT, CURSOR] = [0, 1, 2, 3];
const COMMA = 44;
/** Titles and notes, beyond the limits on the table itself. */
const SPARE = 1000;
const AHEAD = 64;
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
  private readonly number: PlainNumber;
  private facts = new Uint32Array(64 * FACTS);
  private readonly cursors: Uint32Array;
  private lastRow = 0;
  /** Kept only so that the fetching is not optimised away. */
  private fetched = 0;

  constructor(
    private readonly bytes: Uint8Array,
    dialect: Dialect,
    firstLine = 1,
    /** Ends the reading early, for a sample. */
    isEnough: (rows: number, bytes: number) => boolean = () => false,
  ) {
    this.scanner = new FieldScanner(bytes, dialect);
    this.number = new PlainNumber(bytes);
    this.separators = dialect.runs ? 'runs' : 'single';
    this.index(firstLine, isEnough);
    this.cursors = new Uint32Array(this.rows * CURSOR);
  }

  private index(firstLine: number, isEnough: (rows: number, bytes: number) => boolean): void {
    const { bytes, scanner } = this;
    let [at, line, empty, cells] = [0, firstLine, 0, 0];
    while (at < bytes.length && !isEnough(this.rows, at)) {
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

  /** Moves the row's cursor to a field, and gives its start. The caller stores where the next one starts. */
  private seek(row: number, column: number): number {
    const { cursors } = this;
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
    for (; current < column; current++) at = this.scanner.scan(at) + 1;
    cursors[cursor + COLUMN] = column + 1;
    cursors[cursor + AT] = at;
    return at;
  }

  /** Down a column of a large file every cell is far from the last. Asked for together, their waits overlap. */
  private fetchAhead(row: number): void {
    const { bytes, cursors } = this;
    const last = bytes.length - 1;
    for (let next = row; next < Math.min(row + AHEAD, this.rows); next++)
      this.fetched ^= bytes[Math.min(cursors[next * CURSOR + NEXT] + 4, last)];
  }

  read(row: number, column: number): Form {
    if (column >= this.facts[row * FACTS + EXTENT]) return Form.blank;
    if (row % AHEAD === 0 && row === this.lastRow + 1) this.fetchAhead(row);
    this.lastRow = row;
    const { bytes, scanner, number } = this;
    const { delimiter } = scanner.dialect;
    const start = this.seek(row, column);
    // Most fields are a bare number, whose end is the end of the field.
    let form = number.read(start, bytes.length, delimiter !== COMMA);
    let { end } = number;
    if (form === Form.text || (bytes[end] !== delimiter && !scanner.isLineEnd(end))) {
      end = scanner.scan(start);
      form = number.read(scanner.from, scanner.to, true);
      if (scanner.from === scanner.to) form = Form.blank;
      else if (number.end !== scanner.to) form = Form.text;
    }
    this.cursors[row * CURSOR + NEXT] = end + 1;
    this.value = number.value;
    return form;
  }

  text(row: number, column: number): string {
    if (column >= this.facts[row * FACTS + EXTENT]) return '';
    this.cursors[row * CURSOR + NEXT] = this.scanner.scan(this.seek(row, column)) + 1;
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
