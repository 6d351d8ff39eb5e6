import { extent, quantile } from '../../math/vectors';
import { additiveScores, effectAt, fitAdditiveWithErrors } from '../../models/additive/additive';
import type { TrainingData } from '../../models/training-data';
import { inOwnUnits } from '../../outcomes/continuous/logarithm';
import type { Quantity } from '../../outcomes/kind';
import { kindOf } from '../../outcomes/kinds';
import type { Variable } from '../../prepare/dataset';
import type { Curve, Effect, OutcomeDescription } from '../result';
import { classifyCategories, classifyCurve, type Differs } from './shape';
import { varianceShares } from './shares';
import { type Trace, traceByPropagation, traceSingleScore } from './traces';
import { describeCategories, describeCurve, SHAPE_LABELS } from './wording';

/** The share of rows at each end, where the curve rests on little, that its description leaves out if it can. */
const TAIL = 0.025;

const FEW_ROWS = 10;

function centralPart(curve: Curve, values: Float64Array): Curve {
  const sorted = values.slice().sort();
  const from = curve.x.findLastIndex((x) => x <= quantile(sorted, TAIL));
  const to = curve.x.findIndex((x) => x >= quantile(sorted, 1 - TAIL)) + 1;
  const { x, y, low, high } = curve;
  return { x: x.slice(from, to), y: y.slice(from, to), low: low.slice(from, to), high: high.slice(from, to) };
}

/** A category of very few rows is named with their number. */
function withSmallCounts(levels: readonly string[], values: Float64Array): string[] {
  const counts = levels.map(() => 0);
  for (const level of values) counts[level]++;
  return levels.map((level, i) =>
    counts[i] < FEW_ROWS ? `${level} (only ${counts[i]} ${counts[i] === 1 ? 'row' : 'rows'})` : level,
  );
}

/** The shape as its figure shows it. */
function classifyOnLogAxis(curve: Curve, jumps: readonly number[], differs: Differs) {
  const x = curve.x.map(Math.log);
  const valueAt = (place: number) => curve.x[x.indexOf(place)];
  return classifyCurve({ ...curve, x }, jumps.map(Math.log), (a, b) => differs(valueAt(a), valueAt(b)));
}

function inUnitsOf(outcome: OutcomeDescription, { x, y, low, high }: Curve): Curve {
  return { x, y: inOwnUnits(outcome, y), low: inOwnUnits(outcome, low), high: inOwnUnits(outcome, high) };
}

/** The shape is that on the scale of the analysis, and the numbers are in the outcome's own units. */
function inWords(
  { name, levels, values }: Variable,
  { curve, differs }: ReturnType<Trace>[number],
  jumps: readonly number[],
  { quantity, outcome, logAxis }: { quantity: Quantity; outcome: OutcomeDescription; logAxis: boolean },
) {
  if (levels) {
    const shape = classifyCategories(curve, differs);
    return {
      shape,
      description: describeCategories(
        name,
        withSmallCounts(levels, values),
        inUnitsOf(outcome, curve),
        shape,
        quantity,
      ),
    };
  }
  const central = centralPart(curve, values);
  const classify = logAxis && curve.x[0] > 0 ? classifyOnLogAxis : classifyCurve;
  const described = classify(central, jumps, differs).shape === 'flat' ? curve : central;
  const found = classify(described, jumps, differs);
  return {
    shape: found.shape,
    description: describeCurve(name, inUnitsOf(outcome, described), found, quantity),
  };
}

/**
 * Each predictor's adjusted effect, as a curve and in words, from the additive model of them all. Curves are drawn
 * over the values in `observed`, the predictors before imputation.
 */
export function describeEffects(
  data: TrainingData,
  outcome: OutcomeDescription,
  observed = data.predictors,
  onLogAxis: (name: string) => boolean = () => false,
): Effect[] {
  if (observed.length === 0) return [];
  const kind = kindOf(outcome);
  const quantities = kind.quantities(outcome);
  const fit = fitAdditiveWithErrors(data);
  const { model, likelihood } = fit;
  const scores = additiveScores(
    model,
    data.predictors.map(({ values }) => values),
    likelihood.rows,
  );
  const trace = kind.family
    ? traceSingleScore(data, fit, scores)
    : traceByPropagation(data, fit, scores, quantities);

  // Each variable's effect on the rows, in one after another of the scores for which it was selected.
  const focus = kind.focus?.(data.outcome) ?? data.outcome;
  const focused = model.scores.slice(0, kind.likelihood(focus).scores);
  const effects = data.predictors.map(({ values }, t) =>
    Float64Array.from(focused.flatMap(({ terms }) => Array.from(values, (x) => effectAt(terms[t], x)))),
  );
  const shares = varianceShares(effects);
  const departures = kind.assumption?.test(focus, effects);

  return observed.map(({ name, levels, values: withGaps }, t) => {
    const variable = { name, levels, values: withGaps.filter((x) => !Number.isNaN(x)) };
    const traces = trace(t, variable);
    const jumps = model.scores[0].terms[t].jumps.map(({ at }) => at);
    const words = traces.map((each, q) =>
      inWords(variable, each, jumps, { quantity: quantities[q], outcome, logAxis: onLogAxis(name) }),
    );
    // Of several classes, the one that moves most is described; but one that clearly moves comes first.
    const moves = traces.map(({ curve }, q) => {
      const [min, max] = extent(levels ? curve.y : centralPart(curve, variable.values).y);
      return max - min + Number(words[q].shape !== 'flat');
    });
    const described = moves.findIndex((move) => move >= Math.max(...moves) - 1e-9);
    const { shape, description } = words[described];
    return {
      name,
      curve: inUnitsOf(outcome, traces[described].curve),
      share: shares[t],
      ...(levels && { levels }),
      shape,
      shapeLabel: SHAPE_LABELS[shape],
      description,
      ...(traces.length > 1 && { byClass: { curves: traces.map(({ curve }) => curve), described } }),
      ...(departures && { departure: departures[t] }),
    };
  });
}
