import { effectiveRows } from '../../math/clustering';
import { fitLikelihood, type Likelihood } from '../../math/likelihood';
import { addScaled, mean } from '../../math/vectors';
import type { Baseline } from '../../outcomes/kind';
import { kindOf } from '../../outcomes/kinds';
import type { KindName, Predicted } from '../../outcomes/outcome';
import { selectionProblem } from '../regression';
import type { TrainingData } from '../training-data';
import { basisFunction, interpolate } from './basis';
import { Design, type Term } from './design';
import { fitPenalised, type PenaltyBlock } from './penalised';
import { chooseTerms } from './shapes';

/** One variable's effect: a curve through values at knots, plus jumps. It has mean zero over the training rows. */
export interface AdditiveTerm {
  readonly knots: Float64Array;
  readonly values: Float64Array;
  readonly jumps: readonly { readonly at: number; readonly size: number }[];
}

/** What adds up to one score: the outcome itself, log odds, the logarithm of a hazard or a rate. */
export interface AdditiveScore {
  /** One for each predictor. */
  readonly terms: readonly AdditiveTerm[];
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
  /** The columns of term t where its variable is x: the index of the first, and their values. */
  columnsAt(t: number, x: number): { readonly first: number; readonly values: readonly number[] };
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
  return { knots, values: values.map((value) => value - lift), jumps };
}

export function effectAt({ knots, values, jumps }: AdditiveTerm, x: number): number {
  let effect = interpolate(knots, values, x);
  for (const { at, size } of jumps) if (x > at) effect += size;
  return effect;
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

/**
 * Least squares on the working residuals says how flexible each term must be, and where it jumps. With a residual for
 * each class it cannot, and every term starts from a line.
 */
function chooseShapes(data: TrainingData) {
  const { predictors, outcome, groups } = data;
  const kind = kindOf(outcome);
  const residuals = workingResiduals(data);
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
  const { design, terms, designEffect } = chooseShapes(data);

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
  const { coefficients, covariance } = fitPenalised({ columns, blocks, outcome, designEffect }, likelihood);

  const own = coefficients.slice(0, likelihood.start.length);
  const place = (column: number, score = 0) => own.length + column * likelihood.scores + score;
  const scores = Array.from({ length: likelihood.scores }, (_, score) => ({
    terms: terms.map((term, t) => assemble(design, term, (j) => coefficients[place(starts[t] + j, score)])),
  }));
  const fitted = additiveScores(
    { scores },
    data.predictors.map(({ values }) => values),
    design.rows,
  );
  const model = { kind: outcome.kind, baseline: kindOf(outcome).baseline(outcome, fitted, own), scores };

  const parts: AdditiveTerm[][] = [];
  function columnsAt(t: number, x: number) {
    parts[t] ??= design
      .columnsOf(terms[t])
      .map((_, part) => assemble(design, terms[t], (j) => Number(j === part)));
    return { first: starts[t], values: parts[t].map((part) => effectAt(part, x)) };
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
  return { model, likelihood, coefficients, covariance, columns, designEffect, columnsAt, standardError };
}

export function fitAdditive(data: TrainingData): AdditiveModel {
  return fitAdditiveWithErrors(data).model;
}

export function additiveScores(
  { scores }: Pick<AdditiveModel, 'scores'>,
  columns: readonly Float64Array[],
  rows: number,
): Float64Array[] {
  return scores.map(({ terms }) => {
    const total = new Float64Array(rows);
    terms.forEach((term, t) => {
      for (let i = 0; i < rows; i++) total[i] += effectAt(term, columns[t][i]);
    });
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
