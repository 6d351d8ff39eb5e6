// Which columns of a matrix are samples.
import { InputError } from '../../work/errors';
import type { Grid } from '../layout/grid';
import type { Layout } from '../layout/layout';
import { findOddLines, spread } from '../layout/odd-lines';
import { RowShapes } from '../layout/row-shapes';
import type { MatrixOptions } from '../options';
import { AmbiguousInputError } from '../question';
import type { Choice, Notice } from '../table';
import { counted, quote, quoted } from '../wording';
import { findFamilies, type Family } from './families';
import { isProteinTable } from './proteins';

const ROWS_SAMPLED = 200;
/** A column of descriptions has words in nearly all rows, and in far more than the samples have. */
const WORDS = { share: 0.9, aboveSamples: 0.4 };
const POSITION = /^(?:entrez|gene.?id|chr|start$|end$|strand$|length$|gene.?length)/i;
const STATISTIC =
  /^(?:id|score|peptides|unique.peptides|coverage.*|mol\.? ?weight.*|mw(?: .*)?|mass|m\/?z|(?:row )?(?:m\/z|retention.time)|rt|gc(?:.content)?|(?:base|row.?)?mean|average|aveexpr|median|sd|variance|total|sum|log2?.?(?:fc|fold.?change|cpm)|fold.?change|lfcse|stat|(?:adj\.?)?[pq].?val(?:ue)?|p.?adj|fdr|[lu]?lo[dq])$/i;

const ALL = 'all';
const ALL_COLUMNS: Choice = { label: 'Every column of numbers is a sample', options: { family: ALL } };

/** Columns that describe the variables, such as gene titles, have words where the samples have numbers. */
function withoutDescriptions(
  grid: Grid,
  { names, body }: Layout,
  columns: readonly number[],
  options: MatrixOptions,
) {
  const shapes = new RowShapes(grid, options.rules);
  const length = Math.min(body.length, ROWS_SAMPLED);
  const rows = Array.from({ length }, (_, i) => body[Math.floor((i * body.length) / length)]);
  const counts = columns.map(() => ({ text: 0, value: 0, empty: 0 }));
  for (const row of rows) columns.forEach((column, i) => counts[i][shapes.look(row, column)]++);
  const shares = counts.map(({ text, value }) => text / (text + value || 1));
  const least = shares.reduce((a, b, i) => (counts[i].empty < rows.length ? Math.min(a, b) : a), 1);
  return columns.filter(
    (column, i) =>
      !(shares[i] > WORDS.share && shares[i] - least > WORDS.aboveSamples) && !POSITION.test(names[column]),
  );
}

const takeFamily = ({ measure, columns }: Family): Choice => ({
  label: `Use ${quote(measure)} (${counted(columns.length, 'sample')})`,
  options: { family: measure },
});

/** Where each sample has several columns, only one measure of it may become its row. */
function chooseFamily(names: readonly string[], columns: readonly number[], asked: string | undefined) {
  const families = findFamilies(names, columns);
  const quantities = families.filter(({ isQuantity }) => isQuantity);
  const measures = quoted(quantities.map(({ measure }) => measure));
  let family = families.find(({ measure }) => measure.toLowerCase() === asked?.toLowerCase());
  if (asked !== undefined && !family) {
    const advice = quantities.length > 0 ? `There are ${measures}.` : 'The file has no such families.';
    throw new AmbiguousInputError(`There is no family of columns ${quote(asked)}. ${advice}`, [
      ...quantities.map(takeFamily),
      ALL_COLUMNS,
    ]);
  }
  if (!family && quantities.length > 1) {
    throw new AmbiguousInputError(
      `Each sample has several columns: ${measures}. Which family of columns holds the samples' values?`,
      [...quantities.map(takeFamily), ALL_COLUMNS],
    );
  }
  if (families.length > 1 || isProteinTable(names)) family ??= quantities[0];
  return family && { family, others: quantities.filter((other) => other !== family).map(takeFamily) };
}

/** Leaves out the statistics of each variable, and the first and last columns that are unlike the rest. */
function withoutStatistics(grid: Grid, { names, body }: Layout, candidates: readonly number[]) {
  const columns = candidates.filter((column) => !STATISTIC.test(names[column]));
  const shapes = new RowShapes(grid);
  const rows = spread(0, body.length, ROWS_SAMPLED / 2);
  const { start, end } = findOddLines({
    count: columns.length,
    places: rows.length,
    label: (line) => names[columns[line]],
    cell: (line, place) => shapes.cell(body[rows[place]], columns[line]),
  });
  const samples = columns.slice(start.annotation, columns.length - end.annotation);
  const doubtful = [
    ...(start.doubtful ? samples.slice(0, 1) : []),
    ...(end.doubtful ? samples.slice(-1) : []),
  ];
  return { samples, doubtful };
}

export interface SampleColumns {
  readonly samples: Int32Array;
  /** Samples that may be annotation. */
  readonly doubtful: readonly number[];
  readonly measure?: string;
  readonly notices: Notice[];
}

export function findSampleColumns(
  grid: Grid,
  layout: Layout,
  columns: readonly number[],
  options: MatrixOptions,
): SampleColumns {
  const { names } = layout;
  const numeric = withoutDescriptions(grid, layout, columns, options);
  const takesAll = options.rules !== undefined || options.family === ALL;
  const chosen = takesAll ? undefined : chooseFamily(names, numeric, options.family);
  const { samples, doubtful } =
    takesAll || chosen
      ? { samples: chosen?.family.columns ?? numeric, doubtful: [] }
      : withoutStatistics(grid, layout, numeric);
  if (samples.length === 0) {
    throw new InputError(
      'There are no samples. When the variables are in rows, the first column names the variables and each further column is a sample.',
    );
  }

  const kept = new Set(samples);
  const left = columns
    .filter((column) => !kept.has(column))
    .map((column) => names[column] || `Column ${column + 1}`);
  const notices: Notice[] = [];
  if (chosen) {
    const said = `The ${counted(samples.length, 'column')} of ${quote(chosen.family.measure)} were read as the samples`;
    notices.push({
      code: 'family',
      message: `${said}${left.length > 0 ? `. Left out: ${quoted(left)}` : ''}.`,
      reportMessage: `${said}.`,
      choices: [...chosen.others, ALL_COLUMNS],
    });
  } else if (left.length > 0) {
    notices.push({
      code: 'annotation-columns',
      message: `Left out as descriptions of the variables, not samples: ${quoted(left)}.`,
      reportMessage: `Columns that describe the variables were left out (${left.length}).`,
      ...(samples.length < numeric.length && { choices: [ALL_COLUMNS] }),
    });
  }
  return { samples: Int32Array.from(samples), doubtful, measure: chosen?.family.measure, notices };
}

/** `identifier` is the column of the table that names the samples. */
export function doubtSample(name: string, identifier: string): Notice {
  const question = 'is unlike the other samples in most variables. Is it a sample? It was kept as one.';
  const where = `[${identifier}] != ${JSON.stringify(name)}`;
  return {
    code: 'odd-line',
    message: `The column ${quote(name)} ${question}`,
    reportMessage:
      'A first or last column is unlike the other samples in most variables. It was kept as a sample.',
    choices: [{ label: 'Leave it out', options: {}, steps: [{ kind: 'keep', where }] }, ALL_COLUMNS],
  };
}
