import { times as product } from '../../math/likelihood';
import { effectiveRows } from '../../math/clustering';
import { calibrate } from '../../validation/calibration';
import { concord } from '../../validation/concordance';
import { discriminate } from '../../validation/discrimination';
import { lossInterval, meanLoss, squaredErrors } from '../../validation/losses';
import type { Performance } from '../../validation/performance';
import { clamp } from '../../math/vectors';
import type { Observed } from '../kind';
import type { HeldOutPredictions, Predicted } from '../outcome';
import { riskByHorizon, statusAtHorizon } from './incidence';
import { STATUS, type SurvivalOutcome } from './types';

/** Their mean is the Brier score at the horizon. */
export function weightedErrors(
  outcome: SurvivalOutcome,
  { values }: Predicted,
  known = statusAtHorizon(outcome),
): Float64Array {
  return product(known.weights, squaredErrors(known.events, values));
}

export function scoreRisks(
  { outcome, groups }: Observed<'survival'>,
  repeats: readonly HeldOutPredictions[],
): Performance {
  const { values, times, horizon } = outcome;
  // Whoever has a competing event never has the event, and so outlasts everyone who does (Wolbers and others 2009).
  const concordance = concord(
    {
      times: times.map((time, row) => (values[row] === STATUS.competing ? Infinity : time)),
      ended: values.map((status) => Number(status === STATUS.event)),
      groups,
    },
    repeats,
  );
  const ranking = {
    rows: values.length,
    ...(concordance && { concordance: concordance.estimate }),
    intervals: { ...(concordance && { concordance: concordance.interval }) },
  };
  // Test rows may all end before the horizon.
  if (!times.some((time) => time >= horizon)) return ranking;

  const known = { ...statusAtHorizon(outcome), groups };
  const brier = meanLoss(
    repeats.map((predicted) => weightedErrors(outcome, predicted, known)),
    groups,
  );
  const discrimination = discriminate(known, repeats);
  const widening = Math.sqrt(values.length / effectiveRows(known.events, groups));
  function observe(rows: Int32Array) {
    const { observed, low, high } = riskByHorizon(outcome, rows);
    const widened = (end: number) => clamp(observed + widening * (end - observed), 0, 1);
    return { observed, low: widened(low), high: widened(high) };
  }
  return {
    ...ranking,
    ...(discrimination && { auc: discrimination.estimate, roc: discrimination.roc }),
    brier: brier.estimate,
    intervals: {
      ...ranking.intervals,
      ...(discrimination && { auc: discrimination.interval }),
      brier: lossInterval(brier, 1),
    },
    calibration: calibrate(
      known,
      repeats.map((predicted) => predicted.values),
      observe,
    ),
  };
}
