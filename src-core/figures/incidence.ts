// Kaplan-Meier and cumulative incidence plots, with the numbers at risk under them.
import type { Chart } from 'chart.js';
import type { DescriptionOf } from '../outcomes/outcome';
import { incidence, type IncidencePoint } from '../outcomes/survival/incidence';
import { duration, eventNoun, unitOfTime } from '../outcomes/survival/phrases';
import type { SurvivalOutcome } from '../outcomes/survival/types';
import { cssFont, frameOptions, numberAxis, shareAxis, shareTop } from './axes';
import { numberColumns, textColumns } from './data-table';
import { anyChart, type Figure, proportional } from './figure';
import { formatCount, formatInterval, formatPercent, formatRecorded } from './format';
import type { Grouping } from './groups';
import { drawBand, line, once, overlay, type Span, type Surface, tipOf, underlay } from './marks';
import { fitNames } from './text-fit';
import { seriesStyle, type Theme } from './theme';

/** Steps closer than this part of the axis are drawn as one. */
const FINEST = 1 / 400;
/** Under this risk a falling curve would hug the top, so the risk is drawn instead. */
const RARE = 0.2;
/** More bands than this hide one another. */
const MOST_BANDS = 3;
/** Of the table of numbers at risk, in font sizes. */
const LINE_HEIGHT = 1.35;

type Step = Pick<IncidencePoint, 'time' | 'risk' | 'low' | 'high'>;
const START: Step = { time: 0, risk: 0, low: 0, high: 0 };

const stateAt = (curve: readonly IncidencePoint[], time: number): Step =>
  curve.findLast((point) => point.time <= time) ?? START;
const atRisk = (curve: readonly IncidencePoint[], time: number): number =>
  curve.find((point) => point.time >= time)?.atRisk ?? 0;

/** At most six round times from 0, in whole years where months or days reach that far. */
function tickTimes(end: number, unit: string | undefined): number[] {
  const year = { day: 365.25, month: 12 }[unit ?? ''] ?? Infinity;
  const inYears = end >= 3 * year;
  const span = inYears ? end / year : end;
  const power = 10 ** Math.floor(Math.log10(span / 6));
  const step = Math.max(
    power * ([1, 2, 5].find((factor) => 6 * factor * power > span) ?? 10),
    Number(inYears),
  );
  return Array.from({ length: Math.floor(span / step) + 1 }, (_, i) =>
    inYears ? Math.floor(i * step * year) : Number((i * step).toPrecision(12)),
  );
}

/** The corners of the staircase, until the group's follow-up or the axis ends. */
function staircase(curve: readonly IncidencePoint[], end: number): Step[] {
  const corners = [START];
  const last = Math.min(curve[curve.length - 1].time, end);
  let drawn = START;
  for (const point of curve) {
    if (point.time > last) break;
    if (point.risk === drawn.risk || (drawn !== START && point.time - drawn.time < FINEST * end)) continue;
    corners.push({ ...drawn, time: point.time }, point);
    drawn = point;
  }
  return [...corners, { ...drawn, time: last }, { ...stateAt(curve, last), time: last }];
}

interface RiskTable {
  readonly times: readonly number[];
  readonly lines: readonly { label: string; colour: string; counts: readonly number[] }[];
}

const tableHeight = (lines: number, { fontSize }: Theme) => (lines + 1.4) * LINE_HEIGHT * fontSize;

/** Keeps the left margin wide enough for the groups' names. */
function namesRoom(
  { ctx: pen, width }: Pick<Chart, 'ctx' | 'width'>,
  table: RiskTable,
  theme: Theme,
): number {
  pen.save();
  pen.font = cssFont(theme);
  const widest = (texts: string[]) => Math.max(...texts.map((text) => pen.measureText(text).width));
  const names = Math.min(widest(table.lines.map(({ label }) => label)), 0.24 * width);
  const counts = widest(table.lines.map(({ counts: [first] }) => formatCount(first)));
  pen.restore();
  return names + counts / 2 + 1.8 * theme.fontSize;
}

function drawRiskTable({ pen, x, area, height }: Surface, { times, lines }: RiskTable, theme: Theme): void {
  const { fontSize } = theme;
  const top = height - tableHeight(lines.length, theme);
  const middle = (place: number) => top + (place + 0.8) * LINE_HEIGHT * fontSize;
  pen.textBaseline = 'middle';
  pen.textAlign = 'left';
  pen.fillStyle = theme.text;
  pen.font = cssFont(theme, 600);
  pen.fillText('Number at risk', 2, middle(0));
  pen.font = cssFont(theme);
  const half = Math.max(...lines.map(({ counts }) => pen.measureText(formatCount(counts[0])).width)) / 2;
  const labels = lines.map(({ label }) => label);
  const names = fitNames(pen, pen.font, labels, area.left - half - 1.6 * fontSize);
  lines.forEach(({ colour, counts }, i) => {
    const y = middle(i + 1);
    pen.fillStyle = colour;
    pen.fillRect(2, y - 0.3 * fontSize, 0.6 * fontSize, 0.6 * fontSize);
    pen.fillStyle = theme.text;
    pen.textAlign = 'left';
    pen.fillText(names[i], 2 + fontSize, y);
    pen.textAlign = 'center';
    counts.forEach((count, j) => pen.fillText(formatCount(count), x(times[j]), y));
  });
}

function drawHorizon({ pen, x, area }: Surface, horizon: number, theme: Theme): void {
  pen.beginPath();
  pen.setLineDash([4, 3]);
  pen.moveTo(x(horizon), area.top);
  pen.lineTo(x(horizon), area.bottom);
  pen.strokeStyle = theme.axis;
  pen.lineWidth = 1;
  pen.stroke();
}

export function incidenceFigure(
  description: DescriptionOf<'survival'>,
  outcome: SurvivalOutcome,
  { id, by, groups, note }: Grouping,
): Figure {
  const { time: timeName, horizon, competingEvents } = description;
  const event = eventNoun(description) ?? 'the event';
  const competes = competingEvents > 0;
  const title = `${competes ? 'Cumulative incidence' : 'Kaplan-Meier curve'}${groups.length > 1 && !competes ? 's' : ''} ${by ? `by ${by}` : 'in all rows'}`;
  const plotted = once(() => {
    const curves = groups.map(({ rows }) => incidence(outcome, rows));
    // The last few rows would make large steps that mean little.
    const sorted = outcome.times.slice().sort();
    const end = Math.max(sorted[sorted.length - 5], horizon) || sorted[sorted.length - 1];
    const stairs = curves.map((curve) => staircase(curve, end));
    const rising = competes || curves.every((curve) => stateAt(curve, end).risk < RARE);
    return { curves, end, stairs, rising, times: tickTimes(end, unitOfTime(timeName)) };
  });
  const banded = groups.length <= MOST_BANDS;
  const risks = () =>
    plotted().curves.map((curve, i) => `${groups[i].label}: ${formatPercent(stateAt(curve, horizon).risk)}`);
  const method = competes
    ? `The risk of ${event} by each time, allowing for censoring and for competing events (Aalen-Johansen)`
    : 'What was observed over time, allowing for censoring';

  return {
    id,
    title,
    caption: `${method}${banded ? `, with ${groups.length > 1 ? '95% bands' : 'its 95% band'}` : ''}. The dashed line is the horizon, ${duration(description, horizon)}.${note ? ` ${note}` : ''}`,
    get alt() {
      return `${title}. The risk by the horizon, or by the end of a shorter follow-up: ${risks().join('; ')}.`;
    },
    get data() {
      const { curves, times } = plotted();
      const listed = [...new Set([...times, horizon])].sort((a, b) => a - b);
      const rows = curves.flatMap((curve, i) =>
        listed.flatMap((time) => {
          const [left, { risk, low, high }] = [atRisk(curve, time), stateAt(curve, time)];
          return left > 0 ? [[groups[i].label, time, left, risk, low, high]] : [];
        }),
      );
      const columns = numberColumns(timeName, 'At risk', 'Risk by then', '95% low', '95% high');
      return { id, title, columns: [...textColumns('Group'), ...columns], rows };
    },
    height: (width, theme) =>
      Math.round(proportional(0.68)(width, theme) + tableHeight(groups.length, theme)),
    config(theme) {
      const { curves, end, stairs, rising, times } = plotted();
      const place = (risk: number) => (rising ? risk : 1 - risk);
      const styles = groups.map((_, i) =>
        groups.length > 1 ? seriesStyle(theme, i) : { colour: theme.accent, dash: [] },
      );
      const datasets = stairs.map((steps, i) => {
        const marks = steps.map((step) => ({
          x: step.time,
          y: place(step.risk),
          tip: () => [
            `${groups[i].label}, at ${timeName} ${formatRecorded(step.time)}`,
            `Risk by then: ${formatPercent(step.risk)} (${formatInterval(step, formatPercent)})`,
          ],
        }));
        return line(theme, marks, styles[i].colour, { borderWidth: theme.fontSize / 7, clip: false });
      });
      const bands = (banded ? stairs : []).map((steps) =>
        steps.map(({ time, low, high }): Span => ({ at: time, low: place(low), high: place(high) })),
      );
      const lines = curves.map((curve, i) => ({
        label: groups[i].label,
        colour: styles[i].colour,
        counts: times.map((time) => atRisk(curve, time)),
      }));
      const top = rising
        ? shareTop(stairs.map((steps) => steps[steps.length - 1][banded ? 'high' : 'risk']))
        : 1;
      const frame = frameOptions(theme, { tooltip: tipOf });
      const padding = {
        ...frame.layout.padding,
        right: 1.5 * theme.fontSize,
        bottom: tableHeight(lines.length, theme),
      };
      return anyChart({
        type: 'scatter',
        data: { datasets },
        options: {
          ...frame,
          layout: { padding },
          scales: {
            x: {
              ...numberAxis(theme, timeName, { min: 0, max: end, grid: false }),
              afterBuildTicks: (scale) => (scale.ticks = times.map((value) => ({ value }))),
            },
            y: {
              ...shareAxis(
                theme,
                rising ? `Risk of ${event}` : event === 'death' ? 'Survival' : `Free of ${event}`,
                top,
              ),
              afterFit: (scale) =>
                (scale.width = Math.max(scale.width, namesRoom(scale.chart, { times, lines }, theme))),
            },
          },
        },
        plugins: [
          underlay('bands', (surface) => {
            drawHorizon(surface, horizon, theme);
            bands.forEach((spans, i) => drawBand(surface, spans, styles[i].colour, groups.length));
          }),
          overlay('at-risk', (surface) => drawRiskTable(surface, { times, lines }, theme)),
        ],
      });
    },
  };
}
