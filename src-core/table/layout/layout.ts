import { InputError } from '../../work/errors';
import { Form, oneLine } from '../cells/cells';
import { isUnit } from '../cells/numbers';
import { checkCellCount } from '../limits';
import type { LayoutOptions } from '../options';
import { AmbiguousInputError } from '../question';
import type { Choice, Notice } from '../table';
import { capitalised, MOST_ROWS, placeOfRows, quoted, wasOrWere } from '../wording';
import { findFooter } from './footer';
import { range, rowFrom, rowTexts, type Grid } from './grid';
import { findHeader, isAllValues, valuesAreNames } from './header';
import { isHeadingRow, namesWithHeadings } from './headings';
import { leftOut } from './left-out';
import { withoutOddRows } from './odd-rows';
import { RowShapes } from './row-shapes';
import { findSystemLayout, surveyMonkeyRows, type ColumnFacts, type SystemLayout } from './systems';
import { checkWidths } from './widths';

/** Where the table is in a grid. */
export interface Layout {
  /** One for each column of the grid; empty where it has none. */
  readonly names: readonly string[];
  /** Units or descriptions from a row below the names. */
  readonly labels: readonly string[];
  /** What a system's layout says about each column. */
  readonly facts?: readonly ColumnFacts[];
  /** The rows of data. */
  readonly body: Int32Array;
  readonly notices: readonly Notice[];
}

/** Reads the parts of a grid from the top down, and notes each row that it leaves out. */
class LayoutReader {
  readonly notices: Notice[] = [];
  private readonly shapes: RowShapes;

  constructor(
    private readonly grid: Grid,
    private readonly options: LayoutOptions,
    private readonly matrix: boolean,
  ) {
    this.shapes = new RowShapes(grid, options.rules);
  }

  private leftOut(code: string, rows: readonly number[], why: string, choices?: Choice[]): void {
    this.notices.push(...leftOut(this.grid, code, rows, why, choices));
  }

  private askedRow(flag: string, number: number): number {
    const row = rowFrom(this.grid, number);
    if (row < this.grid.rows && this.grid.rowNumber(row) === number) return row;
    throw new InputError(`Row ${number} is empty or past the end, so it holds no names (${flag}).`);
  }

  private namesFrom = (row: number): Choice => ({
    label: `Take the names from row ${this.grid.rowNumber(row)}`,
    options: { headerRow: this.grid.rowNumber(row) },
  });

  /** The row of names, or −1, and the row at which the table starts. */
  header(): { header: number; top: number } {
    const { grid, shapes, options } = this;
    const { headerRow, headingRow } = options;
    const header = headerRow ? this.askedRow('--header-row', headerRow) : findHeader(shapes);
    const number = grid.rowNumber(header);
    let named = headerRow !== 0;
    if (headerRow === undefined && isAllValues(shapes, header) && !isHeadingRow(grid, header - 1)) {
      named = valuesAreNames(shapes, header, this.matrix);
      this.notices.push({
        code: 'header',
        message: named
          ? `Row ${number} holds numbers, and was taken for the names.`
          : `Row ${number} looks like data, so the table was taken to have no names, and its columns were numbered.`,
        rows: [number],
        choices: [named ? { label: 'It is data', options: { headerRow: 0 } } : this.namesFrom(header)],
      });
    }

    let top = header;
    if (named && headingRow) top = Math.min(header, this.askedRow('--heading-row', headingRow));
    else if (named && headingRow === undefined) while (header - top < 3 && isHeadingRow(grid, top - 1)) top--;
    if (!named && options.firstRow) top = rowFrom(grid, options.firstRow);

    const choices = range(Math.max(0, top - 3), top).map(this.namesFrom);
    if (named && top > 0 && grid.filled(top - 1) > 1) {
      const above = grid.rowNumber(top - 1);
      choices.push({ label: `Join row ${above} to the names`, options: { headingRow: above } });
    }
    this.leftOut('title', range(0, top), 'as a title or notes above the table', choices);
    if (top < header) {
      const place = placeOfRows(range(top, header).map((row) => grid.rowNumber(row)));
      this.notices.push({
        code: 'headings',
        message: `The headings in ${place.text} were joined to the names below them.`,
        rows: place.rows,
        choices: [{ label: `Use row ${number} alone`, options: { headerRow: number, headingRow: 0 } }],
      });
    }
    return { header: named ? header : -1, top };
  }

  /** In place of `header` and `start`, for a layout that is known. */
  startOf({ name, header, first, facts = [], names = [] }: SystemLayout): {
    header: number;
    top: number;
    first: number;
  } {
    const { grid, options } = this;
    const start = options.firstRow ? Math.max(header + 1, rowFrom(grid, options.firstRow)) : first;
    const above = range(0, start).filter((row) => row !== header);
    this.leftOut('system-layout', above, `as the description of the columns in ${name}`);
    const columns = names.filter((_, column) => facts[column].bookkeeping);
    const message = `What describes the run and not the sample is no candidate unless you include it: ${quoted(columns)}.`;
    if (columns.length > 0) this.notices.push({ code: 'bookkeeping', message, columns });
    return { header, top: header, first: start };
  }

  private isUnitsRow(row: number): boolean {
    if (this.matrix || row >= this.grid.rows - 1) return false;
    const cells = rowTexts(this.grid, row, this.shapes.of(row).length);
    // A dash stands for "no unit".
    if (cells[0] === '' && cells.every((text) => /^[-–]?$/.test(text))) return true;
    const pattern = (text: string) => text.replace(/\d+/g, '0');
    const startsLikeNext = /\d/.test(cells[0]) && pattern(cells[0]) === pattern(this.grid.text(row + 1, 0));
    if (startsLikeNext || !this.shapes.isNames(row)) return false;
    const texts = this.shapes.over(row).words.map((column) => this.grid.text(row, column));
    return new Set(texts).size > 1 || texts.every((text) => isUnit(text) || /^[[(].*[\])]$|^%$/.test(text));
  }

  /** The first row of data, and the row of units above it, or −1. */
  start(header: number, top: number): { first: number; units: number } {
    const { grid, options } = this;
    if (header < 0) return { first: top, units: -1 };
    let first = header + 1;
    if (options.firstRow) {
      first = Math.max(first, rowFrom(grid, options.firstRow));
      this.leftOut('first-row', range(header + 1, first), 'as you asked');
      return { first, units: -1 };
    }
    if (first < grid.rows && this.shapes.isRule(first)) first++;
    const units = first;
    while (first < units + 2 && this.isUnitsRow(first)) first++;
    if (first === units) return { first, units: -1 };
    this.leftOut('units-row', range(units, first), 'as units or descriptions of the columns', [
      { label: 'It is data', options: { firstRow: grid.rowNumber(units) } },
      this.namesFrom(units),
    ]);
    return { first, units };
  }

  end(first: number, width: number, known?: number): number {
    const { grid, options } = this;
    if (first >= grid.rows) return first;
    const end = options.lastRow
      ? Math.max(first, rowFrom(grid, options.lastRow + 1))
      : Math.max(first, known ?? findFooter(this.shapes, first, width, !this.matrix));
    const why = options.lastRow ? 'as you asked' : 'as notes or totals below the table';
    this.leftOut('footer', range(end, grid.rows), why, [this.toTheEnd('Read to the last row')]);
    return end;
  }

  private toTheEnd = (label: string): Choice => ({
    label,
    options: { lastRow: this.grid.rowNumber(this.grid.rows - 1) },
  });

  private refuseSecondTable(row: number, columns: number[]): void {
    const { grid, shapes } = this;
    if (this.options.lastRow || shapes.hasValues(row) || shapes.over(row, columns).words.length < 2) return;
    if (!shapes.isNames(row)) return;
    const number = grid.rowNumber(row);
    throw new AmbiguousInputError(`Row ${number} looks like the names of a second table.`, [
      { label: 'Read the first table', options: { lastRow: grid.rowNumber(row - 1) } },
      { label: 'Read the second table', options: { headerRow: number } },
      this.toTheEnd('It is all one table'),
    ]);
  }

  /** The rows of data, without the header where files that were pasted together repeat it. */
  body(header: number, first: number, end: number): Int32Array {
    const { grid, shapes } = this;
    const columns = shapes.valueColumns(first, end);
    const probe = columns[0] ?? 0;
    const names = header < 0 ? [] : rowTexts(grid, header);
    const repeatsHeader = (row: number) =>
      grid.extent(row) === names.length &&
      grid.read(row, probe) === Form.text &&
      grid.text(row, probe) === names[probe] &&
      names.every((name, column) => grid.text(row, column) === name);

    const body = new Int32Array(end - first);
    const [repeats, empty]: number[][] = [[], []];
    let [rows, empties] = [0, 0];
    for (let row = first; row < end; row++) {
      const gap = row > 0 && (row > first || header >= 0) ? grid.emptyAbove(row) : 0;
      empties += gap;
      for (let i = gap; i > 0 && empty.length < MOST_ROWS; i--) empty.push(grid.rowNumber(row) - i);
      if (names.length > 1 && repeatsHeader(row)) repeats.push(row);
      else {
        const afterTitle = row > first + 1 && grid.filled(row - 1) === 1 && grid.emptyAbove(row - 1) > 0;
        if (row > first && (gap > 0 || afterTitle) && grid.read(row, probe) === Form.text) {
          this.refuseSecondTable(row, columns);
        }
        body[rows++] = row;
      }
    }
    this.leftOut('repeated-header', repeats, 'as the names once more');
    if (empties > 0) {
      const place = placeOfRows(empty, empties);
      const message = `${capitalised(place.text)} ${wasOrWere(empties)} empty, and left out.`;
      this.notices.push({ code: 'empty-rows', message, rows: place.rows });
    }
    return body.subarray(0, rows);
  }
}

/** With `matrix`, each row is a variable, so a row of words or one called "Total" is data like any other. */
export function findLayout(grid: Grid, options: LayoutOptions, matrix = false): Layout {
  if (grid.rows === 0) throw new InputError('There is no table: every cell is empty.');
  const isOpen = !matrix && !options.rules && options.headerRow === undefined;
  const reader = new LayoutReader(grid, { ...(isOpen && surveyMonkeyRows(grid)), ...options }, matrix);
  const system = isOpen ? findSystemLayout(grid) : undefined;
  const known = system && { ...reader.startOf(system), units: -1 };
  const { header, top } = known ?? reader.header();
  const { first, units } = known ?? reader.start(header, top);
  const widths = range(top, Math.max(header, top) + 1).map((row) => grid.width(row) || 0);
  const named = Math.max(...widths, system?.names?.length ?? 0);
  const extent = grid.extent(Math.max(header, top)) || 0;
  const rows = reader.body(header, first, reader.end(first, extent, system?.end));
  const isSettled = matrix || options.rules !== undefined || system?.facts !== undefined;
  const { body, notices: odd } = isSettled
    ? { body: rows, notices: [] }
    : withoutOddRows(grid, rows, extent, options);
  reader.notices.push(...odd);
  if (body.length === 0) {
    throw new InputError('There are no rows of data. A table needs a row of names, and its data below that.');
  }

  const { width, shift, notices } = grid.separators
    ? checkWidths(grid, header, named, body, options, matrix)
    : { width: body.reduce((most, row) => Math.max(most, grid.extent(row)), named), shift: 0, notices: [] };
  // Separators after the last value make no columns.
  const used = body.reduce(
    (most, row) => Math.max(most, grid.extent(row)),
    Math.max(...range(top, header + 1).map((row) => grid.extent(row) + shift), 0),
  );
  const columns = Math.min(width, used);
  checkCellCount(Math.max(0, columns - 1) * body.length);
  const padding = new Array<string>(shift).fill('');
  if (system?.names) {
    const { names, labels = [], facts } = system;
    const padded = range(0, Math.max(columns, names.length)).map((column) => names[column] ?? '');
    return { names: padded, labels, facts, body, notices: [...reader.notices, ...notices] };
  }
  return {
    names:
      header < 0
        ? new Array<string>(columns).fill('')
        : [...padding, ...namesWithHeadings(grid, top, header, columns - shift)],
    labels: units < 0 ? (system?.labels ?? []) : rowTexts(grid, units).map(oneLine),
    body,
    notices: [...reader.notices, ...notices],
  };
}
