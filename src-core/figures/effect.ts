// What the plots of a numeric and of a categorical variable have in common.
import type { Scale } from 'chart.js';
import type { AnalysisResult, Effect, OutcomeDescription } from '../analysis/result';
import { isLogarithmic } from '../outcomes/continuous/logarithm';
import { numberAxis } from './axes';
import { formatInterval, formatNumber, formatPercent } from './format';
import type { Span } from './marks';
import type { CurveScale } from './outcomes/view';
import { viewOf } from './outcomes/views';
import { type Ruler, rulerFor } from './ruler';
import type { Theme } from './theme';

export interface EffectView {
  readonly id: string;
  readonly effect: Effect;
  /** The variable on each row, NaN where missing. */
  readonly values: Float64Array;
  readonly result: Pick<AnalysisResult, 'outcome' | 'rows' | 'labels'>;
}

export interface Estimate extends Span {
  readonly value: number;
}

export function estimatesOf({ curve }: Effect): Estimate[] {
  return curve.x.map((at, i) => ({ at, value: curve.y[i], low: curve.low[i], high: curve.high[i] }));
}

/** `diabetes = pos`. */
export function eventName({ name, levels }: OutcomeDescription): string {
  return levels ? `${name} = ${levels[1]}` : name;
}

export const outcomeRuler = ({ outcome, rows }: EffectView['result']): Ruler =>
  rulerFor(isLogarithmic(outcome), rows.outcome);

/** An estimate and its interval at their places on the axes. */
export function placed<Some extends Estimate>(estimate: Some, up: Ruler, across?: Ruler): Some {
  const { at, value, low, high } = estimate;
  return {
    ...estimate,
    at: across?.place(at) ?? at,
    value: up.place(value),
    low: up.place(low),
    high: up.place(high),
  };
}

export function scaleOf(outcome: OutcomeDescription): CurveScale {
  return viewOf(outcome).scale(outcome);
}

/** Where a probability axis ends: at 100%, unless the event is so rare that all would lie on the floor. */
export function probabilityTop(shares: readonly number[]): number {
  const highest = Math.max(...shares);
  return [0.02, 0.04, 0.08, 0.2, 0.4].find((top) => highest <= top) ?? 1;
}

/** Ticks at each quarter of the way to `top`. The range may reach further, to leave room for other marks. */
export function probabilityAxis(theme: Theme, outcome: OutcomeDescription, top: number, margin = 0) {
  const range = { min: -margin * top, max: (1 + margin) * top };
  return {
    ...numberAxis(theme, scaleOf(outcome).title, { ...range, percent: true }),
    afterBuildTicks(scale: Scale) {
      scale.ticks = [0, 1, 2, 3, 4].map((quarter) => ({ value: (quarter * top) / 4 }));
    },
  };
}

export function estimateLines(estimate: Estimate, outcome: OutcomeDescription): string[] {
  const { probability, label } = scaleOf(outcome);
  const format = probability ? (share: number) => formatPercent(share) : formatNumber;
  return [`${label}: ${format(estimate.value)}`, `95% interval ${formatInterval(estimate, format)}`];
}

export function adjustmentClause({ result }: EffectView): string {
  return result.rows.variables.length > 1 ? ', adjusted for the other variables of the model' : '';
}

export function titleOf({ effect, result }: EffectView): string {
  return `Relation of ${effect.name} to ${result.outcome.name}`;
}
