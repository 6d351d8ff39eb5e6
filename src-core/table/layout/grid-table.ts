import { Form, oneLine, type Field, type RawTable } from '../cells/cells';
import { TextCells } from '../cells/stored-cells';
import { identifierName } from '../columns/identifiers';
import { checkTableSize } from '../limits';
import { flagZeros, isProteinTable, screenDecoys, TURN_PROTEINS } from '../matrix/proteins';
import { doubtSample, findSampleColumns } from '../matrix/sample-columns';
import type { LayoutOptions, MatrixOptions } from '../options';
import type { Notice } from '../table';
import { capitalised, numbered, wasOrWere } from '../wording';
import { ColumnCells, RowCells, type Grid } from './grid';
import { findLayout, type Layout } from './layout';

/** The columns that have a name or a value. */
function usedColumns(grid: Grid, { names, body, facts }: Layout, notices: Notice[]): number[] {
  const [used, empty]: number[][] = [[], []];
  names.forEach((name, column) => {
    const isUsed = name !== '' || body.some((row) => grid.read(row, column) !== Form.blank);
    (isUsed ? used : empty).push(column);
  });
  // In a system's own layout, an empty column is part of the design.
  if (empty.length > 0 && !facts) {
    const where = numbered(
      'column',
      empty.map((column) => column + 1),
    );
    const message = `${capitalised(where)} ${wasOrWere(empty.length)} empty, and left out.`;
    notices.push({ code: 'empty-columns', message });
  }
  return used;
}

function variablesInColumns(grid: Grid, layout: Layout): RawTable {
  const { names, labels, body, facts } = layout;
  const notices = [...layout.notices];
  const used = usedColumns(grid, layout, notices);
  checkTableSize(body.length, used.length);
  const unnamed = used.filter((column) => names[column] === '').map((column) => column + 1);
  if (
    unnamed.length > 0 &&
    unnamed.length < used.length &&
    !notices.some(({ code }) => code === 'header-short')
  ) {
    const message = `${capitalised(numbered('column', unnamed))} had no name, and ${wasOrWere(unnamed.length)} named by position.`;
    notices.push({ code: 'unnamed-columns', message });
  }
  if (isProteinTable(names)) notices.push(TURN_PROTEINS);
  const fields = used.map((column): Field => ({
    cells: new ColumnCells(grid, body, column),
    ...facts?.[column],
    name: names[column] || `Column ${column + 1}`,
    label: labels[column] || undefined,
    unnamed: names[column] === '',
  }));
  return { rows: body.length, fields, notices };
}

function variablesInRows(grid: Grid, layout: Layout, options: MatrixOptions): RawTable {
  const { names } = layout;
  const notices = [...layout.notices];
  const [nameColumn, ...others] = usedColumns(grid, layout, notices);
  checkTableSize(others.length, layout.body.length);
  const { samples, doubtful, measure, ...found } = findSampleColumns(grid, layout, others, options);
  const { rows: body, ...screened } = screenDecoys(grid, layout, nameColumn, options);
  notices.push(...found.notices, ...screened.notices);
  if (!options.zeros) notices.push(...flagZeros(grid, body, samples, measure));

  const fields = Array.from(body, (row): Field => {
    const name = oneLine(grid.text(row, nameColumn));
    return {
      name: name || `Row ${grid.rowNumber(row)}`,
      cells: new RowCells(grid, row, samples),
      origin: 'matrix',
      role: 'measurement',
    };
  });
  if (!samples.some((column) => names[column] !== '')) return { rows: samples.length, fields, notices };
  const identifiers: Field = {
    // The corner usually says what the rows are, such as "gene", and not what the samples are.
    name: identifierName(names[nameColumn]) === 'person' ? names[nameColumn] : 'sample',
    role: 'names',
    cells: new TextCells(
      samples.length,
      (index) => names[samples[index]],
      (indices, count) => ({
        rows: [],
        text: numbered(
          'column',
          indices.map((index) => samples[index] + 1),
          count,
        ),
      }),
    ),
  };
  notices.push(...doubtful.map((column) => doubtSample(names[column], identifiers.name)));
  return { rows: samples.length, fields: [identifiers, ...fields], notices };
}

export function tableOfLayout(grid: Grid, layout: Layout, options: MatrixOptions): RawTable {
  return options.variablesInRows ? variablesInRows(grid, layout, options) : variablesInColumns(grid, layout);
}

export function gridTable(grid: Grid, options: LayoutOptions & MatrixOptions): RawTable {
  return tableOfLayout(grid, findLayout(grid, options, options.variablesInRows), options);
}
