// A nomogram: each variable's value gives points, and the total of the points gives the prediction.
import type { AnalysisResult } from '../../analysis/result';
import { extent } from '../../math/vectors';
import type { AdditiveModel } from '../../models/additive/additive';
import { type AdditiveTerm, effectAt } from '../../models/additive/term';
import { inOwnUnits } from '../../outcomes/continuous/logarithm';
import { kindOf } from '../../outcomes/kinds';
import type { Variable } from '../../prepare/dataset';
import { cssFont, frameOptions, namesAxis, numberAxis } from '../axes';
import { numberCell, numberColumns, textColumns } from '../data-table';
import { anyChart, type Figure } from '../figure';
import { formatFixed, formatPercent, formatRecorded, listOf } from '../format';
import { overlay, type Surface } from '../marks';
import { viewOf } from '../outcomes/views';
import type { Theme } from '../theme';
import { observedOf } from './printed-model';

/** More do not fit a page. */
const MOST_SCALES = 20;
const GRID = 200;
/** A turn of a curve by fewer points gets no scale of its own. */
const LEAST_TURN = 3;
const RISKS = [0.5, 0.1, 0.9, 0.01, 0.3, 0.7, 0.05, 0.95, 0.99, 0.2, 0.8, 0.4, 0.6, 0.02];

/** A line from 0 to 100 at most. Of ticks that would collide, the earlier is drawn. */
interface Scale {
  readonly name: string;
  /** So many of the first ticks may go under the line if there is no room above it. */
  readonly needed?: number;
  readonly ticks: readonly { readonly at: number; readonly text: string }[];
}

/** Round numbers in a range, the roundest first. */
function roundNumbers(min: number, max: number, whole = false): number[] {
  const power = 10 ** Math.floor(Math.log10(max - min));
  const steps = [1, 0.5, 0.1]
    .map((share) => share * power)
    .filter((step) => !whole || Number.isInteger(step));
  const multiples = (step: number) =>
    Array.from({ length: Math.floor(max / step) - Math.ceil(min / step) + 1 }, (_, i) =>
      Number(((Math.ceil(min / step) + i) * step).toPrecision(12)),
    );
  return [...new Set(steps.flatMap((step, i) => (i < 2 || (max - min) / step <= 30 ? multiples(step) : [])))];
}

/** The stretches over which the points only rise or only fall. */
function stretchesOf(places: readonly number[], points: (x: number) => number): [number, number][] {
  const turns = [places[0]];
  let [farthest, direction] = [places[0], 0];
  for (const x of places) {
    const change = points(x) - points(farthest);
    if (direction === 0 ? Math.abs(change) > LEAST_TURN : change * direction < -LEAST_TURN) {
      if (direction !== 0) turns.push(farthest);
      [farthest, direction] = [x, Math.sign(change)];
    } else if (change * direction > 0) farthest = x;
  }
  return turns.map((from, i) => [from, turns[i + 1] ?? places[places.length - 1]]);
}

function placesOf(variable: Variable): { places: number[]; whole: boolean; few: boolean } {
  const observed = observedOf(variable);
  const distinct = [...new Set(observed)].sort((a, b) => a - b);
  const whole = distinct.every(Number.isInteger);
  if (distinct.length <= GRID) return { places: distinct, whole, few: distinct.length <= 12 };
  const places = Array.from(
    { length: GRID + 1 },
    (_, i) => distinct[Math.round((i * (distinct.length - 1)) / GRID)],
  );
  return { places, whole, few: false };
}

function scalesOf(variable: Variable, points: (x: number) => number): Scale[] {
  const { name, levels } = variable;
  if (levels)
    return [
      { name, needed: levels.length, ticks: levels.map((text, level) => ({ at: points(level), text })) },
    ];
  const { places, whole, few } = placesOf(variable);
  const stretches = stretchesOf(places, points);
  const step = 10 ** Math.floor(Math.log10((places[places.length - 1] - places[0]) / 20));
  const near = (x: number) => (few || whole ? x : Number((Math.round(x / step) * step).toPrecision(12)));
  return stretches.map((ends) => {
    const [from, to] = ends.map(near);
    const inner = few ? places.filter((x) => x > from && x < to) : roundNumbers(from, to, whole);
    return {
      name: stretches.length > 1 ? `${name}, ${formatRecorded(from)} to ${formatRecorded(to)}` : name,
      ticks: [from, to, ...inner.filter((x) => x > from && x < to)].map((x) => ({
        at: points(x),
        text: formatRecorded(x),
      })),
    };
  });
}

/** `predicted` rises along its grid, which spans the scale. */
function predictionTicks(predicted: Float64Array, probability: boolean): Scale['ticks'] {
  const [min, max] = extent(predicted);
  const decades = [1, 2, 5].flatMap((digit) =>
    Array.from({ length: 13 }, (_, i) => Number(`${digit}e${i - 4}`)),
  );
  const offered = probability
    ? RISKS
    : min > 0 && max > 5 * predicted[GRID / 2]
      ? decades
      : roundNumbers(min, max);
  return offered.flatMap((value) => {
    const after = predicted.findIndex((other) => other >= value);
    if (after <= 0) return [];
    const back = (predicted[after] - value) / (predicted[after] - predicted[after - 1]);
    return {
      at: (100 * (after - back)) / GRID,
      text: probability ? formatPercent(value) : formatRecorded(value),
    };
  });
}

function drawScale(
  { pen, x, y }: Surface,
  theme: Theme,
  { ticks, needed = 2 }: Scale,
  line: number,
  colour: string,
): void {
  const [from, to] = extent(Float64Array.from(ticks, ({ at }) => at));
  const length = 0.35 * theme.fontSize;
  Object.assign(pen, { font: cssFont(theme), textAlign: 'center', textBaseline: 'middle', lineWidth: 1 });
  Object.assign(pen, { fillStyle: theme.text, strokeStyle: colour });
  pen.beginPath();
  pen.moveTo(x(from), y(line));
  pen.lineTo(x(to), y(line));
  const sides = [-1, 1].map((side) => ({ side, taken: [] as { middle: number; half: number }[] }));
  for (const [i, { at, text }] of ticks.entries()) {
    const half = pen.measureText(text).width / 2 + 0.35 * theme.fontSize;
    const middle = Math.min(Math.max(x(at), x(-4) + half), x(104) - half);
    const free = sides
      .slice(0, i < needed ? 2 : 1)
      .find(({ taken }) => taken.every((other) => Math.abs(other.middle - middle) > other.half + half));
    if (!free) continue;
    free.taken.push({ middle, half });
    pen.moveTo(x(at), y(line));
    pen.lineTo(x(at), y(line) + free.side * length);
    pen.fillText(text, middle, y(line) + free.side * (length + 0.6 * theme.fontSize));
  }
  pen.stroke();
}

function rangeOf(term: AdditiveTerm, variable: Variable): [number, number] {
  return extent(Float64Array.from(placesOf(variable).places, (x) => effectAt(term, x)));
}

/** Absent unless the model is one sum of single variables' effects. */
export function pointsChart(
  { outcome, rows: { variables } }: Pick<AnalysisResult, 'outcome' | 'rows'>,
  model: AdditiveModel,
): Figure | undefined {
  const [{ terms, pairs = [] }, ...others] = model.scores;
  if (others.length > 0 || pairs.length > 0) return undefined;
  const ranges = terms.map((term, t) => rangeOf(term, variables[t]));
  const unit = Math.max(...ranges.map(([min, max]) => max - min)) / 100;
  if (!(unit > 0)) return undefined;
  const own = terms.flatMap((term, t) =>
    scalesOf(variables[t], (x) => (effectAt(term, x) - ranges[t][0]) / unit),
  );
  if (own.length > MOST_SCALES) return undefined;

  const [least, most] = [0, 1].map((end) => ranges.reduce((total, range) => total + range[end], 0));
  const total = 20 * Math.ceil((most - least) / unit / 20 - 1e-9);
  const sums = Float64Array.from({ length: GRID + 1 }, (_, i) => least + (unit * total * i) / GRID);
  const predicted = inOwnUnits(outcome, kindOf(model).predict(model.baseline, [sums]).values);
  const { label, probability, noun } = viewOf(outcome).scale(outcome);
  const ruler = (name: string, end: number, step: number): Scale => ({
    name,
    ticks: Array.from({ length: Math.floor(end / step) + 1 }, (_, i) => ({
      at: (100 * i * step) / end,
      text: String(i * step),
    })),
  });
  const answer = { name: label, ticks: predictionTicks(predicted, probability) };
  const scales = [
    ruler('Points', 100, 10),
    ...own,
    ruler('Total points', total, total > 300 ? 40 : 20),
    answer,
  ];

  const [id, title] = ['points-chart', 'Points chart'];
  const withPoints = (scale: Scale, factor: number) =>
    scale.ticks
      .toSorted((a, b) => a.at - b.at)
      .map(({ at, text }) => [scale.name, text, numberCell(at * factor, (points) => formatFixed(points, 1))]);
  return {
    id,
    title,
    caption: `Find the patient’s value on each variable’s line, and read its points straight above, on the top line. Add them up, find the total on the line of total points, and read the ${noun} straight below it.${own.length > terms.length ? ' A variable whose curve turns has a line for each stretch.' : ''}`,
    alt: `Points chart (nomogram) of ${listOf(
      variables.map(({ name }) => name),
      10,
    )}.`,
    data: {
      id,
      title,
      columns: [...textColumns('Line', 'Value'), ...numberColumns('Points')],
      rows: [...own.flatMap((scale) => withPoints(scale, 1)), ...withPoints(answer, total / 100)],
    },
    height: (_, { fontSize }) => Math.round((3.9 * scales.length + 1) * fontSize),
    config: (theme) =>
      anyChart({
        type: 'scatter',
        data: { datasets: [] },
        options: {
          ...frameOptions(theme, { tooltip: () => undefined }),
          scales: {
            x: { ...numberAxis(theme, '', { min: -4, max: 104 }), display: false },
            y: {
              ...namesAxis(
                theme,
                '',
                scales.map(({ name }) => name),
              ),
              reverse: true,
              border: { display: false },
            },
          },
        },
        plugins: [
          overlay('scales', (surface) =>
            scales.forEach((scale, line) =>
              drawScale(surface, theme, scale, line, own.includes(scale) ? theme.accent : theme.text),
            ),
          ),
        ],
      }),
  };
}
