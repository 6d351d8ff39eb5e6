// What the plots of a numeric and of a categorical variable have in common.
import type { AnalysisResult, Curve, Effect, OutcomeDescription } from '../analysis/result';
import { outcomeOf } from '../analysis/rows';
import { isLogarithmic } from '../outcomes/continuous/logarithm';
import { numberAxis, shareAxis, shareTop } from './axes';
import { numberColumns, textColumns } from './data-table';
import { formatInterval, formatNumber, formatPercent } from './format';
import { paddedRange, type Span } from './marks';
import type { CurveScale } from './outcomes/view';
import { outcomeSubject, viewOf } from './outcomes/views';
import { type Ruler, rulerFor } from './ruler';
import { seriesStyle, type Theme } from './theme';

export interface EffectView {
  readonly id: string;
  readonly effect: Effect;
  /** The variable on each row, NaN where missing. */
  readonly values: Float64Array;
  readonly result: Pick<AnalysisResult, 'outcome' | 'flow' | 'rows' | 'labels'>;
}

export interface Estimate extends Span {
  readonly value: number;
}

const estimatesAlong = (curve: Curve): Estimate[] =>
  curve.x.map((at, i) => ({ at, value: curve.y[i], low: curve.low[i], high: curve.high[i] }));

/** A variable's one curve, or one for each class, with its name. */
export function seriesOf({ effect, result }: EffectView): { label?: string; estimates: Estimate[] }[] {
  const { curves: labels = [] } = scaleOf(result.outcome);
  const curves = effect.byClass?.curves ?? [effect.curve];
  return curves.map((curve, k) => ({ label: labels.at(k), estimates: estimatesAlong(curve) }));
}

/** The colours of a series' estimates and of what was observed. */
export function stylesOf(theme: Theme, { effect }: EffectView, k: number) {
  const { colour, dash } = effect.byClass ? seriesStyle(theme, k) : { colour: theme.accent, dash: [] };
  return { colour, dash, observed: effect.byClass ? colour : theme.neutral };
}

/** What these rows show without any model, for each series. */
export function observedIn({ result }: EffectView, rows: Int32Array): readonly number[] {
  return viewOf(result.outcome).observe(outcomeOf(result), rows);
}

/** The last columns of the numbers behind a plot. */
export function estimateColumns({ effect, result: { outcome } }: EffectView) {
  return [
    ...(effect.byClass ? textColumns(outcome.name) : []),
    ...numberColumns(scaleOf(outcome).heading, '95% low', '95% high'),
  ];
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

/** The axis of a plot of groups of rows, which reaches the `values`. `margin` is a share of its length, left free. */
export function summaryAxis(outcome: OutcomeDescription, values: readonly number[], [below, above] = [0, 0]) {
  const { probability, title } = scaleOf(outcome);
  const known = values.filter((value) => !Number.isNaN(value));
  const { min, max } = probability ? { min: 0, max: shareTop(known) } : paddedRange(known);
  const range = { min: min - below * (max - min), max: max + above * (max - min) };
  function axis(theme: Theme) {
    if (probability) return shareAxis(theme, title, max, range);
    // No tick stands in the margin, where it could name a value that cannot occur.
    const plain = numberAxis(theme, title, range);
    return {
      ...plain,
      afterBuildTicks(scale: Parameters<typeof plain.afterBuildTicks>[0]) {
        plain.afterBuildTicks(scale);
        scale.ticks = scale.ticks.filter(({ value }) => value >= min);
      },
    };
  }
  return { min, max, axis };
}

export function formatOnScale(outcome: OutcomeDescription): (value: number) => string {
  return scaleOf(outcome).probability ? (share) => formatPercent(share) : formatNumber;
}

export function estimateLines(
  estimate: Estimate,
  outcome: OutcomeDescription,
  label = scaleOf(outcome).label,
): string[] {
  const format = formatOnScale(outcome);
  return [`${label}: ${format(estimate.value)}`, `95% interval ${formatInterval(estimate, format)}`];
}

export function adjustmentClause({ result }: EffectView): string {
  return result.rows.variables.length > 1 ? ', adjusted for the other variables of the model' : '';
}

export function titleOf({ effect, result }: EffectView): string {
  return `Relation of ${effect.name} to ${outcomeSubject(result)}`;
}
