import { InputError } from '../../work/errors';
import { Form, oneLine, type Field, type RawTable } from '../cells/cells';
import { TextCells } from '../cells/stored-cells';
import { identifierName } from '../columns/identifiers';
import { checkTableSize } from '../limits';
import type { LayoutOptions } from '../options';
import type { Notice } from '../table';
import { capitalised, numbered, quoted, wasOrWere } from '../wording';
import { ColumnCells, RowCells, type Grid } from './grid';
import { findLayout, type Layout } from './layout';
import { RowShapes } from './row-shapes';

/** The columns that have a name or a value. */
function usedColumns(grid: Grid, { names, body }: Layout, notices: Notice[]): number[] {
  const [used, empty]: number[][] = [[], []];
  names.forEach((name, column) => {
    const isUsed = name !== '' || body.some((row) => grid.read(row, column) !== Form.blank);
    (isUsed ? used : empty).push(column);
  });
  if (empty.length > 0) {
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
  const { names, labels, body } = layout;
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
  const fields = used.map((column): Field => ({
    name: names[column] || `Column ${column + 1}`,
    label: labels[column] || undefined,
    unnamed: names[column] === '',
    cells: new ColumnCells(grid, body, column),
  }));
  return { rows: body.length, fields, notices };
}

const ANNOTATION = /^(?:entrez|gene.?id|chr|start$|end$|strand$|length$|gene.?length)/i;

/** Columns that describe the variables, such as gene titles, have words where the samples have numbers. */
function annotationColumns(grid: Grid, { names, body }: Layout, candidates: readonly number[]): number[] {
  const shapes = new RowShapes(grid);
  const rows = Array.from({ length: Math.min(body.length, 200) }, (_, i) =>
    body.length > 200 ? body[Math.floor((i * body.length) / 200)] : body[i],
  );
  const counts = candidates.map(() => ({ text: 0, value: 0, empty: 0 }));
  for (const row of rows) candidates.forEach((column, i) => counts[i][shapes.look(row, column)]++);
  const shares = counts.map(({ text, value }) => text / (text + value || 1));
  const least = shares.reduce((a, b, i) => (counts[i].empty < rows.length ? Math.min(a, b) : a), 1);
  return candidates.filter(
    (column, i) => (shares[i] > 0.9 && shares[i] - least > 0.4) || ANNOTATION.test(names[column]),
  );
}

function variablesInRows(grid: Grid, layout: Layout): RawTable {
  const { names, body } = layout;
  const notices = [...layout.notices];
  const [nameColumn, ...others] = usedColumns(grid, layout, notices);
  checkTableSize(others.length, body.length);
  const annotations = new Set(annotationColumns(grid, layout, others));
  if (annotations.size > 0) {
    const which = quoted([...annotations].map((column) => names[column] || `Column ${column + 1}`));
    notices.push({
      code: 'annotation-columns',
      message: `Left out as descriptions of the variables, not samples: ${which}.`,
      reportMessage: `Columns that describe the variables were left out (${annotations.size}).`,
    });
  }
  const samples = Int32Array.from(others.filter((column) => !annotations.has(column)));
  if (samples.length === 0) {
    throw new InputError(
      'There are no samples. When the variables are in rows, the first column names the variables and each further column is a sample.',
    );
  }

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
  return { rows: samples.length, fields: [identifiers, ...fields], notices };
}

export function tableOfLayout(grid: Grid, layout: Layout, matrix = false): RawTable {
  return (matrix ? variablesInRows : variablesInColumns)(grid, layout);
}

export function gridTable(grid: Grid, options: LayoutOptions & { variablesInRows?: boolean }): RawTable {
  return tableOfLayout(grid, findLayout(grid, options, options.variablesInRows), options.variablesInRows);
}
