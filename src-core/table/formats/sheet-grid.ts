import { SSF, type CellObject, type WorkSheet } from '@e965/xlsx';
import { cleanText, Form } from '../cells/cells';
import { clockText, fromDayCount, validDate } from '../cells/dates';
import type { Grid, Merge } from '../layout/grid';
import { dateText, numberText } from '../profile';

type Shown = 'number' | 'percentage' | 'date' | 'clock' | 'padded';

/** In days. More is a date, of which the format shows only the time. */
const LONGEST_DURATION = 20_000;

/** What a number format makes of a number. Quoted text, colours and locales in it say nothing about that. */
function shownAs(format: string): Shown {
  const bare = format.replace(/"[^"]*"|\\.|[_*].|\[(?![hms]+\])[^\]]*\]/gi, '');
  if (/^00+$/.test(bare)) return 'padded';
  if (bare.includes('%')) return 'percentage';
  if (!SSF.is_date(format)) return 'number';
  return /[dy]/i.test(bare) || !/[hs]/i.test(bare) ? 'date' : 'clock';
}

const isFilled = (cell: CellObject | undefined) =>
  cell !== undefined && (cell.t === 'e' || (cell.t !== 'z' && String(cell.v ?? '').trim() !== ''));

interface Row {
  readonly cells: (CellObject | undefined)[];
  readonly number: number;
  readonly extent: number;
  readonly filled: number;
}

/** A sheet as SheetJS gives it in its dense mode. Numbers are taken as stored, never as rounded for display. */
export class SheetGrid implements Grid {
  value = NaN;
  readonly rows: number;
  readonly merges: readonly Merge[];
  /** The rows with a formula whose result the file does not hold. */
  readonly uncalculated: number[] = [];

  private readonly content: Row[] = [];
  private readonly formats = new Map<string, Shown>();

  constructor(
    sheet: WorkSheet,
    private readonly from1904: boolean,
  ) {
    const data: (CellObject[] | undefined)[] = sheet['!data'] ?? [];
    data.forEach((cells = [], index) => {
      let [extent, filled] = [0, 0];
      cells.forEach((cell, column) => {
        if (isFilled(cell)) [extent, filled] = [column + 1, filled + 1];
      });
      if (filled > 0) this.content.push({ cells, number: index + 1, extent, filled });
      if (cells.some((cell) => cell?.f && (cell.v === undefined || cell.t === 'z'))) {
        this.uncalculated.push(index + 1);
      }
    });
    this.rows = this.content.length;
    this.merges = (sheet['!merges'] ?? []).map(({ s, e }) => ({
      top: s.r + 1,
      bottom: e.r + 1,
      left: s.c,
      right: e.c,
    }));
  }

  rowNumber = (row: number) => this.content[row].number;
  emptyAbove = (row: number) => this.content[row].number - (this.content[row - 1]?.number ?? 0) - 1;
  extent = (row: number) => this.content[row].extent;
  width = this.extent;
  filled = (row: number) => this.content[row].filled;

  /** Gives a cell the content of one above it. */
  copyDown(from: number, to: number, column: number): void {
    const row = this.content[to];
    row.cells[column] = this.content[from].cells[column];
    this.content[to] = { ...row, extent: Math.max(row.extent, column + 1), filled: row.filled + 1 };
  }

  private shown({ z }: CellObject): Shown {
    if (typeof z !== 'string' || z === 'General') return 'number';
    let shown = this.formats.get(z);
    if (!shown) this.formats.set(z, (shown = shownAs(z)));
    return shown;
  }

  read(row: number, column: number): Form {
    const cell = this.content[row].cells[column];
    if (!cell || !isFilled(cell)) return Form.blank;
    const { t: type, v: value } = cell;
    if (value instanceof Date) return this.date(validDate(value.getTime()));
    if (type !== 'n' || typeof value !== 'number' || !Number.isFinite(value)) return Form.text;
    const shown = this.shown(cell);
    if (shown === 'date' || (shown === 'clock' && value > LONGEST_DURATION))
      return this.date(fromDayCount(value, this.from1904));
    if (shown === 'clock' || (shown === 'padded' && Number.isInteger(value) && value >= 0)) return Form.text;
    this.value = shown === 'percentage' ? Number((100 * value).toPrecision(15)) : value;
    return shown === 'percentage' ? Form.percentage : Number.isInteger(value) ? Form.whole : Form.stored;
  }

  private date(time: number): Form {
    this.value = time;
    return Number.isNaN(time) ? Form.error : Form.date;
  }

  text(row: number, column: number): string {
    const form = this.read(row, column);
    const cell = this.content[row].cells[column];
    if (form === Form.blank || !cell) return '';
    if (form === Form.date) return dateText(this.value);
    if (form === Form.error) return '#####';
    if (form !== Form.text) return numberText(this.value) + (form === Form.percentage ? '%' : '');
    if (cell.t === 'e') return ERRORS.get(cell.v) ?? '#ERROR!';
    if (cell.t === 'b') return cell.v ? 'TRUE' : 'FALSE';
    if (typeof cell.v !== 'number' || !Number.isFinite(cell.v)) return cleanText(String(cell.v));
    if (this.shown(cell) === 'clock') return clockText(cell.v * 86_400);
    return String(cell.v).padStart(String(cell.z).replace(/[^0]/g, '').length, '0');
  }
}

const ERRORS = new Map<unknown, string>([
  [0x00, '#NULL!'],
  [0x07, '#DIV/0!'],
  [0x0f, '#VALUE!'],
  [0x17, '#REF!'],
  [0x1d, '#NAME?'],
  [0x24, '#NUM!'],
  [0x2a, '#N/A'],
]);
