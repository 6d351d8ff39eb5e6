import { effectiveRows } from '../../math/clustering';
import { logistic } from '../../math/logistic';
import { addScaled, mean } from '../../math/vectors';
import type { TrainingData } from '../model';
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

export interface AdditiveModel {
  /** If so, the terms add up to log odds. */
  readonly binary: boolean;
  readonly intercept: number;
  readonly terms: readonly AdditiveTerm[];
}

export interface AdditiveFit {
  readonly model: AdditiveModel;
  /** Of the intercept plus term t at x; with `from`, of the term's change from there to x. */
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
  coefficients: Float64Array,
): AdditiveTerm {
  const basis = design.basis(variable);
  const { knots } = basis;
  const values = new Float64Array(knots.length);
  for (let j = 0; j < flexibility; j++) addScaled(values, coefficients[j], basisFunction(basis, j));
  const jumps = cuts.map((at, j) => ({ at, size: coefficients[flexibility + j] }));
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

/** A penalised additive spline model: linear for a continuous outcome, logistic for a binary one. */
export function fitAdditiveWithErrors({ predictors, outcome, binary, groups }: TrainingData): AdditiveFit {
  const n = outcome.length;
  const rows = effectiveRows(outcome, groups);
  const design = new Design(predictors, outcome, rows);
  const chosen = chooseTerms(design, rows, binary ? outcome : undefined);
  const terms = chosen.terms.map((term) => widen(design, term));

  const columns: Float64Array[] = [new Float64Array(n).fill(1)];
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

  const centre = binary ? 0 : mean(outcome);
  const { coefficients, covariance } = fitPenalised({
    columns,
    blocks,
    outcome: outcome.map((y) => y - centre),
    binary,
    designEffect: n / Math.min(rows, effectiveRows(chosen.residuals(), groups)),
  });
  const model = {
    binary,
    intercept: centre + coefficients[0],
    terms: terms.map((term, t) => assemble(design, term, coefficients.subarray(starts[t]))),
  };

  const parts: AdditiveTerm[][] = [];
  function standardError(t: number, x: number, from?: number): number {
    parts[t] ??= design.columnsOf(terms[t]).map((_, j, all) => {
      const unit = new Float64Array(all.length).fill(1, j, j + 1);
      return assemble(design, terms[t], unit);
    });
    const weights = parts[t].map((part, j) => [
      starts[t] + j,
      effectAt(part, x) - (from === undefined ? 0 : effectAt(part, from)),
    ]);
    if (from === undefined) weights.push([0, 1]);
    let variance = 0;
    for (const [j, a] of weights)
      for (const [k, b] of weights) variance += a * b * covariance[j * columns.length + k];
    return Math.sqrt(Math.max(variance, 0));
  }
  return { model, standardError };
}

export function fitAdditive(data: TrainingData): AdditiveModel {
  return fitAdditiveWithErrors(data).model;
}

export function predictAdditive(
  model: AdditiveModel,
  columns: readonly Float64Array[],
  rows: number,
): Float64Array {
  const total = new Float64Array(rows).fill(model.intercept);
  model.terms.forEach((term, t) => {
    for (let i = 0; i < rows; i++) total[i] += effectAt(term, columns[t][i]);
  });
  return model.binary ? total.map(logistic) : total;
}
