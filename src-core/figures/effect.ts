// What the plots of a numeric and of a categorical variable have in common.
import type { AnalysisResult, Effect, OutcomeDescription } from '../analysis/result';
import { formatInterval, formatNumber, formatPercent } from './format';
import type { Span } from './marks';

export interface EffectView {
  readonly id: string;
  readonly effect: Effect;
  /** The variable on each row, NaN where missing. */
  readonly values: Float64Array;
  readonly result: Pick<AnalysisResult, 'outcome' | 'rows'>;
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

export function outcomeAxisTitle(outcome: OutcomeDescription): string {
  return outcome.kind === 'binary' ? `Probability of ${eventName(outcome)}` : outcome.name;
}

export function estimateLines(estimate: Estimate, { kind, name }: OutcomeDescription): string[] {
  const format = kind === 'binary' ? (share: number) => formatPercent(share) : formatNumber;
  return [
    `${kind === 'binary' ? 'Probability' : `Expected ${name}`}: ${format(estimate.value)}`,
    `95% interval ${formatInterval(estimate, format)}`,
  ];
}

export function adjustmentClause({ result }: EffectView): string {
  return result.rows.variables.length > 1 ? ', adjusted for the other variables of the model' : '';
}

export function titleOf({ effect, result }: EffectView): string {
  return `${result.outcome.name} ${effect.levels ? 'by' : 'against'} ${effect.name}`;
}
