import { addScaled, withoutGaps } from '../../math/vectors';
import { type AdditiveFit, type AdditiveScore, additiveScores } from '../../models/additive/additive';
import { pairEffectAt } from '../../models/additive/pairs';
import { effectsAt } from '../../models/additive/term';
import type { TrainingData } from '../../models/training-data';
import { inOwnUnits } from '../../outcomes/continuous/logarithm';
import { kindOf } from '../../outcomes/kinds';
import type { Curve, Effect, OutcomeDescription } from '../result';
import { inWords } from './in-words';
import { varianceShares } from './shares';
import { traceByPropagation, traceSingleScore } from './traces';

function inUnitsOf(outcome: OutcomeDescription, { x, y, low, high }: Curve): Curve {
  return { x, y: inOwnUnits(outcome, y), low: inOwnUnits(outcome, low), high: inOwnUnits(outcome, high) };
}

/** An interaction counts equally for its two members. */
function withHalfOfEachPair(
  effects: readonly Float64Array[],
  scores: readonly AdditiveScore[],
  { predictors }: TrainingData,
): Float64Array[] {
  const totals = effects.map((effect) => effect.slice());
  scores.forEach(({ pairs = [] }, k) => {
    for (const pair of pairs) {
      const [first, second] = pair.variables.map((t) => predictors[t].values);
      const effect = first.map((x, row) => pairEffectAt(pair, x, second[row]));
      for (const t of pair.variables)
        addScaled(totals[t].subarray(k * effect.length, (k + 1) * effect.length), 0.5, effect);
    }
  });
  return totals;
}

/**
 * Each predictor's adjusted effect, as a curve and in words, from the additive model of them all. Curves are drawn
 * over the values in `observed`, the predictors before imputation.
 */
export function describeEffects(
  data: TrainingData,
  fit: AdditiveFit,
  outcome: OutcomeDescription,
  observed = data.predictors,
  onLogAxis: (name: string) => boolean = () => false,
): Effect[] {
  const kind = kindOf(outcome);
  const quantities = kind.quantities(outcome);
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
  const effects = data.predictors.map(({ values }, t) => {
    const all = new Float64Array(focused.length * values.length);
    focused.forEach(({ terms }, k) => effectsAt(terms[t], values, all.subarray(k * values.length)));
    return all;
  });
  const shares = varianceShares(withHalfOfEachPair(effects, focused, data));
  const departures = kind.assumption?.test(focus, effects);

  return observed.map(({ name, levels, reference, values: withGaps }, t) => {
    const variable = { name, levels, reference, values: withoutGaps(withGaps) };
    const traces = trace(t, variable);
    const jumps = model.scores[0].terms[t].jumps.map(({ at }) => at);
    const events = kind.family?.probabilities
      ? data.outcome.values.filter((_, row) => !Number.isNaN(withGaps[row]))
      : undefined;
    const common = {
      variable,
      events,
      jumps,
      onLogAxis: onLogAxis(name),
      inUnits: (curve: Curve) => inUnitsOf(outcome, curve),
    };
    const words = traces.map((each, q) => inWords({ ...common, ...each, quantity: quantities[q] }));
    // Of several classes, the one that moves most is described; but one that clearly moves comes first.
    const moves = words.map(({ move, shape }) => move + Number(shape !== 'flat'));
    const described = moves.findIndex((move) => move >= Math.max(...moves) - 1e-9);
    const { shape, shapeLabel, description, supported } = words[described];
    const category =
      traces.length > 1 && shape !== 'flat' ? kind.categories(outcome)?.[described] : undefined;
    return {
      name,
      curve: inUnitsOf(outcome, traces[described].curve),
      share: shares[t],
      ...(levels && { levels }),
      shape,
      shapeLabel: category === undefined ? shapeLabel : `${category}: ${shapeLabel}`,
      description,
      ...(supported && { supported }),
      ...(traces.length > 1 && { byClass: { curves: traces.map(({ curve }) => curve), described } }),
      ...(departures && { departure: departures[t] }),
    };
  });
}
