// Acting on a predicted risk: the measures at a threshold, and the decision curve.
import type { AnalysisResult } from '../analysis/result';
import type { Decision, Decisions } from '../validation/performance';
import { frameOptions, numberAxis } from './axes';
import { type Cell, type DataTable, numberCell, numberColumns } from './data-table';
import { anyChart, type Figure, proportional } from './figure';
import { formatFixed, formatInterval, formatPercent, formatRecorded } from './format';
import { line, tipOf } from './marks';
import { type Sample, SAMPLES } from './performance';

export const DECISION_MEASURES = [
  { key: 'sensitivity', term: 'Sensitivity', label: 'Events caught' },
  { key: 'specificity', term: 'Specificity', label: 'Others cleared' },
  { key: 'positivePredictiveValue', term: 'PPV', label: 'Right if positive' },
  { key: 'negativePredictiveValue', term: 'NPV', label: 'Right if negative' },
] as const;

const ROUND_PERCENTS = [1, 2, 3, 5, 10, 15, 20, 30, 40, 50, 60, 70, 80, 90, 95];
const MOST_LISTED = 5;
/** A threshold that puts fewer than this share of the rows on one side decides next to nothing. */
const FEW = 0.02;

export const formatThreshold = (threshold: number) => `${formatRecorded(100 * threshold)}%`;
const formatBenefit = (value: number) => formatFixed(value, 3);

/** A model without a variable gives every row the same risk, and decides nothing. */
export function decisionSamples({ validation, test, selected, covariates, settings }: AnalysisResult) {
  if (selected.length + covariates.length === 0 && settings.model !== 'full') return [];
  const samples = [
    ['validation', validation?.decisions],
    ['test', test?.decisions],
  ] as const;
  return samples.flatMap(([sample, decisions]) => (decisions ? { sample, decisions } : []));
}

const nearest = (points: readonly Decision[], risk: number) =>
  [...points].sort((a, b) => Math.abs(a.threshold - risk) - Math.abs(b.threshold - risk));

/** The threshold that was set, or else the one nearest to the overall risk. */
export function leadingDecision({ chosen, thresholds, risk }: Decisions): Decision {
  return chosen ?? nearest(thresholds, risk)[0];
}

/** The threshold that was set, or else a few round ones about the overall risk. */
function listed(decisions: Decisions): Decision[] {
  if (decisions.chosen) return [decisions.chosen];
  const round = decisions.thresholds.filter(
    ({ threshold, positive }) =>
      ROUND_PERCENTS.some((percent) => percent / 100 === threshold) && positive >= FEW && positive <= 1 - FEW,
  );
  const some = nearest(round, decisions.risk).slice(0, MOST_LISTED);
  return some.length > 0 ? some.sort((a, b) => a.threshold - b.threshold) : [leadingDecision(decisions)];
}

/** `events` is a sentence on what counts as one, where that needs saying. */
export function thresholdsTable(decisions: Decisions, sample: Sample, events?: string): DataTable {
  const { prefix, where } = SAMPLES[sample];
  return {
    id: `${prefix}thresholds`,
    title: `Acting on the predicted risk, ${where}`,
    columns: numberColumns('Threshold', 'Positive', ...DECISION_MEASURES.map(({ term }) => term)),
    rows: listed(decisions).map((decision) => [
      numberCell(decision.threshold, formatThreshold),
      numberCell(decision.positive, formatPercent),
      ...DECISION_MEASURES.map(({ key }): Cell => {
        const share = decision[key];
        return (
          share && {
            value: share.estimate,
            text: `${formatPercent(share.estimate)} (${formatInterval(share, formatPercent)})`,
          }
        );
      }),
    ]),
    note: [
      'A row is positive if its predicted risk is at least the threshold. Brackets hold 95% intervals.',
      `PPV and NPV, the positive and negative predictive values, hold for an overall risk like that of these rows, ${formatPercent(decisions.risk)}.`,
      events ?? [],
      decisions.chosen ? [] : 'No threshold was set, so these are round ones near that risk.',
    ]
      .flat()
      .join(' '),
  };
}

/** For the spreadsheets. */
export function allThresholdsTable({ thresholds }: Decisions, sample: Sample): DataTable {
  const { prefix, where } = SAMPLES[sample];
  const headings = DECISION_MEASURES.flatMap(({ term }) => [term, `${term}, 95% low`, `${term}, 95% high`]);
  return {
    id: `${prefix}all-thresholds`,
    title: `Every threshold, ${where}`,
    columns: numberColumns('Threshold', 'Positive', ...headings),
    rows: thresholds.map((decision) => [
      decision.threshold,
      decision.positive,
      ...DECISION_MEASURES.flatMap(({ key }) => [
        decision[key]?.estimate,
        decision[key]?.low,
        decision[key]?.high,
      ]),
    ]),
  };
}

/** The longest run of thresholds at which the whole interval of the gain lies above 0. */
export function benefitSentence({ thresholds }: Decisions): string {
  let [longest, current]: Decision[][] = [[], []];
  for (const decision of thresholds) {
    current = decision.gain.low > 1e-9 ? [...current, decision] : [];
    if (current.length > longest.length) longest = current;
  }
  if (longest.length === 0)
    return 'At no threshold was acting on the model clearly better than acting on everyone or on no one.';
  const ends = [...new Set([longest[0], longest[longest.length - 1]])].map(({ threshold }) =>
    formatThreshold(threshold),
  );
  return `Acting on the model was clearly better than acting on everyone or on no one at ${ends.length > 1 ? 'thresholds from' : 'a threshold of'} ${ends.join(' to ')}.`;
}

export function decisionCurve(decisions: Decisions, sample: Sample): Figure {
  const { prefix, where } = SAMPLES[sample];
  const [id, title] = [`${prefix}decision-curve`, `Decision curve ${where}`];
  const { risk, thresholds, chosen } = decisions;
  const reach = Math.max(
    thresholds.findLast(({ positive }) => positive >= FEW / 2)?.threshold ?? 0,
    1.5 * risk,
    chosen?.threshold ?? 0,
  );
  const end = Math.min(Math.ceil(20 * reach + 0.01) / 20, 1);
  const shown = thresholds.filter(({ threshold }) => threshold <= end);
  return {
    id,
    title,
    caption: `Net benefit is the share of rows rightly acted on, less the share needlessly acted on, weighted by the odds of the threshold. Higher is better. ${benefitSentence(decisions)}`,
    alt: `Decision curve. ${benefitSentence(decisions)}`,
    data: {
      id,
      title,
      columns: numberColumns(
        'Threshold',
        'Net benefit of the model',
        'Of acting on everyone',
        'Gain over the better of everyone and no one',
        '95% low',
        '95% high',
      ),
      rows: shown.map(({ threshold, netBenefit, netBenefitOfAll, gain }) => [
        threshold,
        netBenefit,
        netBenefitOfAll,
        gain.estimate,
        gain.low,
        gain.high,
      ]),
    },
    height: proportional(0.7),
    config(theme) {
      const curve = (label: string, benefit: (decision: Decision) => number, start: number) => [
        { x: 0, y: start },
        ...shown.map((decision) => ({
          x: decision.threshold,
          y: benefit(decision),
          tip: () => [
            `${label}, at ${formatThreshold(decision.threshold)}`,
            `Net benefit ${formatBenefit(benefit(decision))}`,
          ],
        })),
      ];
      const thin = { borderWidth: theme.fontSize / 9 };
      const datasets = [
        line(
          theme,
          curve('The model', (each) => each.netBenefit, risk),
          theme.accent,
          { label: 'The model' },
        ),
        line(
          theme,
          curve('Everyone', (each) => each.netBenefitOfAll, risk),
          theme.contrast,
          { label: 'Everyone', ...thin, borderDash: [6, 3] },
        ),
        line(
          theme,
          curve('No one', () => 0, 0),
          theme.neutral,
          { label: 'No one', ...thin },
        ),
      ];
      return anyChart({
        type: 'scatter',
        data: { datasets },
        options: {
          ...frameOptions(theme, { legend: true, tooltip: tipOf }),
          scales: {
            x: numberAxis(theme, 'Risk at which one would act', { min: 0, max: end, percent: true }),
            y: numberAxis(theme, 'Net benefit', { min: -0.25 * risk, max: 1.05 * risk }),
          },
        },
      });
    },
  };
}
