import type { PlanningDesign, PlanningPoint, PlanningResult, Rate } from '../study/planning';
import { frameOptions, numberAxis } from './axes';
import { type DataTable, numberColumns } from './data-table';
import { anyChart, type Figure, proportional } from './figure';
import { countOf, formatCount, formatInterval, formatPercent, listOf } from './format';
import { drawBand, line, paddedRange, tipOf, underlay } from './marks';

/** The customary power. */
const ENOUGH = 0.8;

export const rateInterval = (rate: Rate) => formatInterval(rate, (share) => formatPercent(share));
const rateText = (rate: Rate) => `${formatPercent(rate.share)} (${rateInterval(rate)})`;

export interface PlanningMeasure {
  readonly key: Exclude<keyof PlanningPoint, 'rows' | 'refused'>;
  readonly label: string;
}

const FOUND: PlanningMeasure = { key: 'found', label: 'True effects found' };
const ANY_FALSE: PlanningMeasure = { key: 'anyFalse', label: 'Studies with a false find' };

/** Those that say something for this design. */
export function planningMeasures({ design }: PlanningResult): PlanningMeasure[] {
  const measures = [FOUND];
  if (design.correlation > 0 && design.candidates > design.effects) {
    measures.push({ key: 'familyFound', label: 'Found, or a stand-in for it' });
  }
  if (design.effects > 1) measures.push({ key: 'allFound', label: 'Studies that find all' });
  return [...measures, ANY_FALSE];
}

export function planningHeadline({ design, planned }: PlanningResult): string {
  return `With ${formatCount(design.rows)} patients, an effect of this size was found ${formatPercent(planned.found.share)} of the time.`;
}

const SHAPE_WORDS = {
  mixed: 'differently shaped',
  linear: 'straight-line',
  'u-shaped': 'U-shaped',
  threshold: 'threshold',
};

const percent = (share: number) => `${Number((100 * share).toPrecision(6))}%`;

const SIZE_WORDS: Readonly<Record<PlanningDesign['outcome'], (design: PlanningDesign) => string>> = {
  continuous: ({ varianceShare }) => `explaining ${percent(varianceShare)} of the variance`,
  binary: ({ oddsRatio, eventShare }) =>
    `with an odds ratio of ${oddsRatio}, for an event in ${percent(eventShare)} of patients`,
  survival: ({ hazardRatio, eventShare }) =>
    `with a hazard ratio of ${hazardRatio}, for an event that ${percent(eventShare)} of patients have before their follow-up ends`,
};

/** What was simulated, in a sentence. */
export function planningAssumptions({ design }: PlanningResult): string {
  const { effects, shape, correlation } = design;
  // A mixture of one is its first shape.
  const kind = SHAPE_WORDS[shape === 'mixed' && effects === 1 ? 'linear' : shape];
  const related = correlation > 0 ? `in families correlated at ${correlation}` : 'all unrelated';
  const size = SIZE_WORDS[design.outcome](design);
  return `Assumed: ${countOf(design.candidates, 'candidate')}, ${related}, and ${countOf(effects, `${kind} effect`)}${effects > 1 ? ', each' : ''} ${size}.`;
}

/** How many patients are needed, claiming no more than the intervals allow. */
export function planningAdvice({ points }: PlanningResult): string {
  const target = formatPercent(ENOUGH);
  const lastShort = points.findLastIndex(({ found }) => found.share < ENOUGH);
  const enough = points.at(lastShort + 1);
  if (!enough) {
    const { rows, found } = points[lastShort];
    return `Even with ${formatCount(rows)} patients it was found only ${formatPercent(found.share)} of the time, short of the customary ${target}.`;
  }
  const doubt =
    enough.found.low < ENOUGH
      ? ` Its interval still reaches below ${target}: simulate more studies to be sure.`
      : '';
  return `The smallest size tried that reached the customary ${target} was ${formatCount(enough.rows)} patients.${doubt}`;
}

function planningTable(result: PlanningResult): DataTable {
  const measures = planningMeasures(result);
  return {
    id: 'planning',
    title: 'Simulated rates by number of patients',
    columns: numberColumns('Patients', ...measures.map(({ label }) => label)),
    rows: result.points.map((point) => [
      point.rows,
      ...measures.map(({ key }) => ({ text: rateText(point[key]), value: point[key].share })),
    ]),
    note: `In brackets, the 95% interval from ${formatCount(result.design.repeats)} simulated studies of each size. It does not cover the doubt about your assumptions.`,
  };
}

export function planningFigure(result: PlanningResult): Figure {
  const { design, points } = result;
  const sizes = points.map(({ rows }) => rows);
  return {
    id: 'planning',
    title: 'What would be found, by number of patients',
    caption: `Each point is ${formatCount(design.repeats)} simulated studies with ${formatCount(design.candidates)} candidates, analysed by the ${design.method} method. Bands are 95% intervals. The dashed line marks ${formatPercent(ENOUGH)}, and the larger points the planned size.`,
    alt: `Line chart of the share of true effects found: ${listOf(
      points.map(({ rows, found }) => `${formatPercent(found.share)} with ${formatCount(rows)} patients`),
    )}.`,
    data: planningTable(result),
    height: proportional(0.55),
    config(theme) {
      const series = [
        { ...FOUND, colour: theme.accent, pointStyle: 'circle' as const },
        { ...ANY_FALSE, colour: theme.contrast, pointStyle: 'rectRot' as const },
      ];
      const range = paddedRange(sizes);
      const lines = series.map(({ key, label, colour, pointStyle }) =>
        line(
          theme,
          points.map((point) => ({
            x: point.rows,
            y: point[key].share,
            tip: () => [`${formatCount(point.rows)} patients`, `${label}: ${rateText(point[key])}`],
          })),
          colour,
          {
            label,
            pointStyle,
            pointRadius: sizes.map((rows) => theme.fontSize * (rows === design.rows ? 0.45 : 0.22)),
            pointHoverRadius: theme.fontSize / 2,
            clip: false,
          },
        ),
      );
      const target = [range.min, range.max].map((x) => ({ x, y: ENOUGH }));
      const bands = underlay('bands', (surface) => {
        for (const { key, colour } of series) {
          drawBand(
            surface,
            points.map((point) => ({ at: point.rows, ...point[key] })),
            colour,
          );
        }
      });
      return anyChart({
        type: 'scatter',
        data: {
          datasets: [
            ...lines,
            line(theme, target, theme.axis, { borderWidth: 1, borderDash: [4, 3], pointHoverRadius: 0 }),
          ],
        },
        options: {
          ...frameOptions(theme, { legend: true, tooltip: tipOf }),
          scales: {
            x: numberAxis(theme, 'Patients', { ...range, integer: true }),
            y: numberAxis(theme, 'Share', { min: 0, max: 1, percent: true }),
          },
        },
        plugins: [bands],
      });
    },
  };
}
