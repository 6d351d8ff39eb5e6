import { fitLikelihood } from '../../fitting/newton';
import { gramMatrix } from '../../kernels/gram';
import { cholesky, solve } from '../../math/cholesky';
import { effectiveRows } from '../../math/clustering';
import { type Likelihood } from '../../math/likelihood';
import { addScaled, dot, mean } from '../../math/vectors';
import type { Baseline } from '../../outcomes/kind';
import { kindOf } from '../../outcomes/kinds';
import type { KindName, Predicted } from '../../outcomes/outcome';
import { selectionProblem } from '../regression';
import type { TrainingData } from '../training-data';
import { basisFunction } from './basis';
import { Design, type Term } from './design';
import { assemblePair, factorsOf, pairEffectAt, type PairTerm, productsOf } from './pairs';
import { fitPenalised, type PenaltyBlock } from './penalised';
import { chooseTerms } from './shapes';
import { type AdditiveTerm, effectAt, effectsAt, setValuesOf, throughValues } from './term';

export { type AdditiveTerm, effectAt };

/** What adds up to one score: the outcome itself, log odds, the logarithm of a hazard or a rate. */
export interface AdditiveScore {
  /** One for each predictor. */
  readonly terms: readonly AdditiveTerm[];
  /** Interactions. Averaged over either of its variables, each is about zero. */
  readonly pairs?: readonly PairTerm[];
}

export interface AdditiveModel {
  readonly kind: KindName;
  readonly baseline: Baseline;
  readonly scores: readonly AdditiveScore[];
}

export interface AdditiveFit {
  readonly model: AdditiveModel;
  readonly likelihood: Likelihood;
  /** The likelihood's own parameters, then each of `columns` in every score. */
  readonly coefficients: Float64Array;
  readonly covariance: Float64Array;
  readonly columns: readonly Float64Array[];
  /** Rows per independent row. */
  readonly designEffect: number;
  /** The effective number of parameters. */
  readonly freedom: number;
  /** The columns of term t, each as a term of its own. */
  columnTerms(t: number): readonly AdditiveTerm[];
  /** The same for the columns of all pairs. */
  readonly productTerms: readonly PairTerm[];
  /** The columns of term t where its variable is x: the index of the first, and their values. */
  columnsAt(t: number, x: number): { readonly first: number; readonly values: readonly number[] };
  /** The same for the columns of a pair. */
  pairColumnsAt(
    pair: number,
    a: number,
    b: number,
  ): { readonly first: number; readonly values: readonly number[] };
  /** In the first score: of the first own parameter plus term t at x; with `from`, of the term's change from there. */
  standardError(t: number, x: number, from?: number): number;
}

/** Beyond the flexibility that the search chose, this many functions are left to the smoothing penalty. */
const HEADROOM = 4;

function widen(design: Design, term: Term): Term {
  const available = design.basis(term.variable).size;
  const wanted = term.flexibility === 0 ? 0 : term.flexibility + (term.cuts.length > 0 ? 0 : HEADROOM);
  return { ...term, flexibility: Math.min(wanted, available) };
}

/** The term that these coefficients of its columns make. */
function assemble(
  design: Design,
  { variable, flexibility, cuts }: Term,
  coefficient: (j: number) => number,
): AdditiveTerm {
  const basis = design.basis(variable);
  const { knots } = basis;
  const values = new Float64Array(knots.length);
  for (let j = 0; j < flexibility; j++) addScaled(values, coefficient(j), basisFunction(basis, j));
  const jumps = cuts.map((at, j) => ({ at, size: coefficient(flexibility + j) }));
  const x = design.variables[variable].values;
  const lift = jumps.reduce(
    (total, { at, size }) => total + size * mean(x.map((value) => Number(value > at))),
    0,
  );
  const term = { knots, values: values.map((value) => value - lift), jumps };
  const set = flexibility > 1 && !basis.whole ? setValuesOf(x) : undefined;
  return set ? throughValues(term, set) : term;
}

/** The working residuals of a model with these scores, or of one without any variable. */
export function workingResiduals(
  { outcome }: Pick<TrainingData, 'outcome'>,
  offset?: readonly Float64Array[],
): readonly Float64Array[] {
  const kind = kindOf(outcome);
  const likelihood = kind.likelihood(outcome);
  const { scores, own } = fitLikelihood(likelihood, [], { offset });
  return kind.workingResiduals(likelihood.slopes(scores, own).residuals);
}

/** What least squares on these columns leaves of the residuals. */
function without(columns: readonly Float64Array[], residuals: Float64Array): Float64Array {
  const left = residuals.slice();
  const products = Float64Array.from(columns, (column) => dot(column, residuals));
  solve(cholesky(gramMatrix(columns), columns.length), products).forEach((slope, j) =>
    addScaled(left, -slope, columns[j]),
  );
  return left;
}

function pairsOf({ predictors, pairs = [] }: TrainingData) {
  return pairs.map(({ variables: names, sides }) => {
    const [a, b] = names.map((name) => predictors.findIndex((predictor) => predictor.name === name));
    return {
      variables: [a, b] as const,
      products: productsOf(factorsOf(predictors[a], sides[0]), factorsOf(predictors[b], sides[1])),
    };
  });
}

/**
 * Least squares on the working residuals says how flexible each term must be, and where it jumps. With a residual for
 * each class it cannot, and every term starts from a line.
 */
function chooseShapes(data: TrainingData, products: readonly Float64Array[]) {
  const { predictors, outcome, groups } = data;
  const kind = kindOf(outcome);
  const residuals = workingResiduals(data).map((each) => without(products, each));
  const rows = Math.min(...residuals.map((each) => effectiveRows(each, groups)));
  const information = kind.information(outcome);
  const design =
    kind.decidedBy === 'likelihood'
      ? new Design(predictors, residuals[0], rows * information)
      : new Design(predictors, residuals[0], rows, information);
  if (residuals.length > 1) {
    const terms = predictors.map((_, variable) => widen(design, design.simplest(variable)));
    return { design, terms, designEffect: design.rows / rows };
  }
  const chosen = chooseTerms(
    design,
    rows,
    kind.decidedBy === 'least-squares' ? undefined : selectionProblem(outcome).likelihood,
  );
  return {
    design,
    terms: chosen.terms.map((term) => widen(design, term)),
    designEffect: design.rows / Math.min(rows, effectiveRows(chosen.residuals(), groups)),
  };
}

/** A penalised additive spline model, by the outcome's own likelihood. */
export function fitAdditiveWithErrors(data: TrainingData): AdditiveFit {
  const { outcome } = data;
  const likelihood = kindOf(outcome).likelihood(outcome);
  const pairs = pairsOf(data);
  const products = pairs.map((pair) => pair.products.map(({ rows }) => rows));
  const { design, terms, designEffect } = chooseShapes(data, products.flat());

  const columns: Float64Array[] = [];
  const starts: number[] = [];
  const blocks: PenaltyBlock[] = [];
  for (const term of terms) {
    const { whole, roughness } = design.basis(term.variable);
    starts.push(columns.length);
    if (!whole && term.flexibility > 1) {
      blocks.push({ start: columns.length + 1, roughness: roughness.slice(1, term.flexibility) });
    }
    columns.push(...design.columnsOf(term).map((column) => design.values(column)));
  }
  const pairStarts = products.map((own) => columns.push(...own) - own.length);
  const { coefficients, covariance, freedom } = fitPenalised(
    { columns, blocks, outcome, designEffect },
    likelihood,
  );

  const own = coefficients.slice(0, likelihood.start.length);
  const place = (column: number, score = 0) => own.length + column * likelihood.scores + score;
  const scores = Array.from({ length: likelihood.scores }, (_, score) => ({
    terms: terms.map((term, t) => assemble(design, term, (j) => coefficients[place(starts[t] + j, score)])),
    ...(pairs.length > 0 && {
      pairs: pairs.map(({ variables, products: own }, p) =>
        assemblePair(variables, own, (j) => coefficients[place(pairStarts[p] + j, score)]),
      ),
    }),
  }));
  const fitted = additiveScores(
    { scores },
    data.predictors.map(({ values }) => values),
    design.rows,
  );
  const model = { kind: outcome.kind, baseline: kindOf(outcome).baseline(outcome, fitted, own), scores };

  const parts: AdditiveTerm[][] = [];
  const columnTerms = (t: number) =>
    (parts[t] ??= design
      .columnsOf(terms[t])
      .map((_, part) => assemble(design, terms[t], (j) => Number(j === part))));
  const productTerms = pairs.flatMap(({ variables, products: own }) =>
    own.map((product) => assemblePair(variables, [product], () => 1)),
  );
  function columnsAt(t: number, x: number) {
    return { first: starts[t], values: columnTerms(t).map((part) => effectAt(part, x)) };
  }
  function pairColumnsAt(pair: number, a: number, b: number) {
    const values = pairs[pair].products.map(({ factors, centre }) =>
      pairEffectAt({ products: [factors], centre }, a, b),
    );
    return { first: pairStarts[pair], values };
  }
  function standardError(t: number, x: number, from?: number): number {
    const before = from === undefined ? undefined : columnsAt(t, from).values;
    const weights = columnsAt(t, x).values.map((value, j) => [
      place(starts[t] + j),
      value - (before?.[j] ?? 0),
    ]);
    if (!before) weights.push([0, 1]);
    let variance = 0;
    for (const [j, a] of weights)
      for (const [k, b] of weights) variance += a * b * covariance[j * coefficients.length + k];
    return Math.sqrt(Math.max(variance, 0));
  }
  return {
    model,
    likelihood,
    coefficients,
    covariance,
    columns,
    designEffect,
    freedom,
    columnTerms,
    productTerms,
    columnsAt,
    pairColumnsAt,
    standardError,
  };
}

export function fitAdditive(data: TrainingData): AdditiveModel {
  return fitAdditiveWithErrors(data).model;
}

export function additiveScores(
  { scores }: Pick<AdditiveModel, 'scores'>,
  columns: readonly Float64Array[],
  rows: number,
): Float64Array[] {
  return scores.map(({ terms, pairs = [] }) => {
    const total = new Float64Array(rows);
    terms.forEach((term, t) => effectsAt(term, columns[t], total));
    for (const pair of pairs) {
      const [first, second] = pair.variables.map((t) => columns[t]);
      for (let i = 0; i < rows; i++) total[i] += pairEffectAt(pair, first[i], second[i]);
    }
    return total;
  });
}

export function predictAdditive(
  model: AdditiveModel,
  columns: readonly Float64Array[],
  rows: number,
): Predicted {
  return kindOf(model).predict(model.baseline, additiveScores(model, columns, rows));
}
