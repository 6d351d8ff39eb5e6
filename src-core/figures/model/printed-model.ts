// An additive model as tables from which a reader can predict without NVSD.
import type { AnalysisResult } from '../../analysis/result';
import { extent } from '../../math/vectors';
import type { AdditiveModel } from '../../models/additive/additive';
import type { PairTerm } from '../../models/additive/pairs';
import { type AdditiveTerm, effectAt } from '../../models/additive/term';
import type { Variable } from '../../prepare/dataset';
import { type Cell, type DataTable, numberCell, numberColumns, textColumns } from '../data-table';
import { formatFixed, formatNumber, MINUS } from '../format';
import { equationOf, type Printing } from '../outcomes/equations';
import { placesFor, withoutJumps } from './places';

/** On a page, a curve may be missed by this share of the span of the largest effect. */
export const SHORTENING = 0.004;
const SLOPE_DIGITS = 5;

interface Style extends Printing {
  readonly tolerance?: number;
}

/** The lines of one variable, each with a number for every column, and what they leave to the constant. */
interface Lines {
  readonly rows: Cell[][];
  readonly offsets: number[];
}

export const observedOf = ({ values }: Variable) => values.filter((value) => !Number.isNaN(value));

export function spanOf(term: AdditiveTerm, observed: Float64Array): number {
  const [min, max] = extent(observed.map((x) => effectAt(term, x)));
  return max - min;
}

/** Terms that share their knots and the places of their jumps. */
function weighted(terms: readonly AdditiveTerm[], weights: readonly number[]): AdditiveTerm {
  const total = (part: (term: AdditiveTerm) => number) =>
    terms.reduce((sum, term, k) => sum + weights[k] * part(term), 0);
  const [{ knots, jumps }] = terms;
  return {
    knots,
    values: knots.map((_, i) => total(({ values }) => values[i])),
    jumps: jumps.map(({ at }, j) => ({ at, size: total((term) => term.jumps[j].size) })),
  };
}

/** With `shift`, the first category and a line's zero count 0, as in a regression equation. */
function linesOf(variable: Variable, terms: readonly AdditiveTerm[], style: Style, shift: boolean): Lines {
  const { name, levels, reference = 0 } = variable;
  const text = (x: number) => String(style.exact ? x : Number(x.toPrecision(7))).replaceAll('-', MINUS);
  const line = (label: string, number: (term: AdditiveTerm, k: number) => number) => [
    name,
    label,
    ...terms.map((term, k) => style.cell(number(term, k))),
  ];
  if (levels) {
    const offsets = terms.map((term) => (shift ? effectAt(term, reference) : 0));
    return {
      offsets,
      rows: levels.map((level, x) => line(`is ${level}`, (term, k) => effectAt(term, x) - offsets[k])),
    };
  }

  const places = placesFor(terms, observedOf(variable), style.tolerance);
  const jumps = terms[0].jumps.map(({ at }, j) => line(`above ${text(at)}`, (term) => term.jumps[j].size));
  const [min, max] = [places[0], places[places.length - 1]];
  if (places.length > 2 || !shift || min === max) {
    const rows = places.map((x) => line(`at ${text(x)}`, (term) => withoutJumps(term, x)));
    return { offsets: terms.map(() => 0), rows: [...rows, ...jumps] };
  }
  const slopes = terms
    .map((term) => (withoutJumps(term, max) - withoutJumps(term, min)) / (max - min))
    .map((slope) => (style.exact ? slope : Number(slope.toPrecision(SLOPE_DIGITS))));
  const middle = (min + max) / 2;
  const cells = slopes.map((slope) => numberCell(slope, (value) => formatNumber(value, SLOPE_DIGITS)));
  const isFlat = jumps.length > 0 && slopes.every((slope) => slope === 0);
  return {
    offsets: terms.map((term, k) => withoutJumps(term, middle) - slopes[k] * middle),
    rows: [...(isFlat ? [] : [[name, `per unit, from ${text(min)} to ${text(max)}`, ...cells]]), ...jumps],
  };
}

/** Products with the same second factor are one product, of the sum of their first factors. */
function factorsOf(pairs: readonly PairTerm[], weights: readonly number[]): [AdditiveTerm[], AdditiveTerm[]] {
  const groups = new Map<string, { firsts: AdditiveTerm[]; second: AdditiveTerm }>();
  pairs[0].products.forEach(([, second], j) => {
    const key = JSON.stringify([[...second.values], second.jumps]);
    const first = weighted(
      pairs.map(({ products }) => products[j][0]),
      weights,
    );
    groups.set(key, { second, firsts: [...(groups.get(key)?.firsts ?? []), first] });
  });
  const all = [...groups.values()];
  return [
    all.map(({ firsts }) =>
      weighted(
        firsts,
        firsts.map(() => 1),
      ),
    ),
    all.map(({ second }) => second),
  ];
}

function styleFor(model: AdditiveModel, variables: readonly Variable[], exact: boolean): Style {
  if (exact) return { exact, cell: (value) => value };
  const spans = model.scores.flatMap(({ terms }) =>
    terms.map((term, t) => spanOf(term, observedOf(variables[t]))),
  );
  const tolerance = SHORTENING * (Math.max(...spans) || 1);
  const decimals = Math.min(Math.max(1 - Math.floor(Math.log10(tolerance)), 0), 20);
  return { exact, tolerance, cell: (value) => numberCell(value, (own) => formatFixed(own, decimals)) };
}

export interface PrintedModel {
  /** The terms, then one table for each interaction and sum, then any that the rule speaks of. */
  readonly tables: readonly DataTable[];
  readonly rule: string;
}

export function printedModel(
  { outcome, rows: { variables } }: Pick<AnalysisResult, 'outcome' | 'rows'>,
  model: AdditiveModel,
  exact: boolean,
): PrintedModel {
  const style = styleFor(model, variables, exact);
  // The factors of an interaction, and what a rule needs, are of the order of 1 whatever the outcome's unit.
  const fine: Style = exact
    ? style
    : { exact, tolerance: 0.02, cell: (value) => numberCell(value, (own) => formatNumber(own, 4)) };
  const { sums, rule, table } = equationOf(outcome, model.baseline, fine);
  const { scores } = model;
  const lines = variables.map((variable, t) => {
    const own = scores.map(({ terms }) => terms[t]);
    return linesOf(
      variable,
      sums.map(({ weights }) => weighted(own, weights)),
      style,
      true,
    );
  });
  const pairs = (scores[0].pairs ?? []).map((_, p) => scores.flatMap((score) => score.pairs?.[p] ?? []));
  const constants = sums.map(
    ({ constant, weights }, s) =>
      lines.reduce((total, { offsets }) => total + offsets[s], constant) -
      pairs.flatMap((own) => own.map(({ centre }, k) => weights[k] * centre)).reduce((a, b) => a + b, 0),
  );

  const terms: DataTable = {
    id: 'model-terms',
    title: 'The terms of the model',
    columns: [...textColumns('Variable', 'Value'), ...numberColumns(...sums.map(({ heading }) => heading))],
    rows: [['Constant', '', ...constants.map(style.cell)], ...lines.flatMap(({ rows }) => rows)],
    note: '“is”: take the line of the patient’s category. “per unit”: multiply by the patient’s value. “at”: interpolate along a straight line between the two nearest values. “above”: add this too if the patient’s value is above. A value outside the range that is given counts as the nearest end.',
  };
  const interactions = pairs.flatMap((own, p) =>
    sums.map(({ heading, weights }, s): DataTable => {
      const members = own[0].variables.map((t) => variables[t]);
      const factors = factorsOf(own, weights);
      const styles = [{ ...fine, tolerance: style.tolerance }, fine];
      return {
        id: `model-interaction-${p + 1}-${s + 1}`,
        title: `The interaction of ${members[0].name} and ${members[1].name}, in ${heading}`,
        columns: [
          ...textColumns('Variable', 'Value'),
          ...numberColumns(...factors[0].map((_, j) => `Factor ${j + 1}`)),
        ],
        rows: members.flatMap((member, side) => linesOf(member, factors[side], styles[side], false).rows),
        note: `In each column, read off the number of each of the two variables, multiply them, and add the product to ${heading}.`,
      };
    }),
  );
  return { rule, tables: [terms, ...interactions, ...(table ? [table] : [])] };
}
