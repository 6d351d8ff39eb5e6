// The flow diagram: from the rows of the file to those analysed.
import { cssFont } from './axes';
import { numberColumns, textColumns } from './data-table';
import { anyChart, type Figure } from './figure';
import { countOf, formatCount } from './format';
import { overlay, type Surface } from './marks';
import { fitText, wrapText } from './text-fit';
import { type Theme, translucent } from './theme';

export type Counted = readonly [label: string, rows: number];

export interface RowFlow {
  readonly read: number;
  /** In the order in which they were applied. */
  readonly exclusions: readonly Counted[];
  readonly analysed: number;
  readonly patients?: number;
  /** The rows analysed, by their outcome. */
  readonly ends: readonly Counted[];
}

// In font sizes.
const BOX = 2.6;
const NOTE = 3.6;
const GAP = 1.2;
const FORK = 2.6;
const WIDEST = 56;

const heightOf = ({ exclusions, ends }: RowFlow) =>
  2 * BOX +
  Math.max(exclusions.length * (NOTE + GAP) + GAP, FORK) +
  (ends.length > 0 ? FORK + NOTE : 0) +
  0.4;

function drawFlow({ pen, width: whole }: Surface, flow: RowFlow, theme: Theme): void {
  const { fontSize: unit } = theme;
  const width = Math.min(whole - 4, WIDEST * unit);
  const left = (whole - width) / 2;
  pen.textAlign = 'center';
  pen.textBaseline = 'middle';
  pen.lineWidth = 1;
  pen.strokeStyle = theme.axis;

  function box(centre: number, top: number, room: number, lines: readonly string[], main = false): void {
    const height = (main ? BOX : NOTE) * unit;
    pen.beginPath();
    pen.rect(centre - room / 2, top, room, height);
    pen.fillStyle = main ? translucent(theme.accent, 0.1) : theme.background;
    pen.fill();
    pen.stroke();
    pen.font = cssFont(theme, main ? 600 : 400);
    pen.fillStyle = theme.text;
    lines.forEach((line, i) =>
      pen.fillText(
        fitText(pen, pen.font, line, room - unit),
        centre,
        top + height / 2 + (i - (lines.length - 1) / 2) * 1.3 * unit,
      ),
    );
  }
  /** Its last stretch runs down or to the right. */
  function arrow(...points: (readonly [number, number])[]): void {
    const [[fromX], [x, y]] = points.slice(-2);
    const size = 0.35 * unit;
    pen.beginPath();
    for (const point of points) pen.lineTo(...point);
    pen.moveTo(x - size, y - size);
    pen.lineTo(x, y);
    pen.lineTo(fromX === x ? x + size : x - size, fromX === x ? y - size : y + size);
    pen.stroke();
  }

  const { read, exclusions, analysed, patients, ends } = flow;
  const spine = left + width * (exclusions.length > 0 ? 0.25 : 0.5);
  const start = (0.2 + BOX) * unit;
  const end = start + Math.max(exclusions.length * (NOTE + GAP) + GAP, FORK) * unit;
  box(spine, 0.2 * unit, width / 2, [`${countOf(read, 'row')} in the file`], true);
  arrow([spine, start], [spine, end]);
  exclusions.forEach(([label, rows], i) => {
    const top = start + (GAP + i * (NOTE + GAP)) * unit;
    const [room, middle] = [0.62 * width, top + (NOTE / 2) * unit];
    arrow([spine, middle], [left + width - room, middle]);
    box(
      left + width - room / 2,
      top,
      room,
      wrapText(pen, cssFont(theme), `${label} (n = ${formatCount(rows)})`, room - unit, 2),
    );
  });
  const of = patients === undefined ? '' : `, of ${countOf(patients, 'patient')}`;
  box(spine, end, width / 2, [`${countOf(analysed, 'row')} analysed${of}`], true);
  ends.forEach(([label, rows], i) => {
    const room = width / ends.length;
    const [centre, from] = [left + (i + 0.5) * room, end + BOX * unit];
    const fork = from + (FORK / 2) * unit;
    arrow([spine, from], [spine, fork], [centre, fork], [centre, from + FORK * unit]);
    box(centre, from + FORK * unit, room - unit, [label, `n = ${formatCount(rows)}`]);
  });
}

export function flowFigure(flow: RowFlow): Figure {
  const [id, title] = ['flow-diagram', 'Flow of the rows'];
  const stages: Counted[] = [
    ['Rows in the file', flow.read],
    ...flow.exclusions,
    ['Rows analysed', flow.analysed],
    ...flow.ends,
  ];
  return {
    id,
    title,
    caption:
      flow.exclusions.length > 0
        ? 'A row is counted under the first reason that applies to it.'
        : 'No row was left out.',
    alt: `Flow diagram. ${stages.map(([label, rows]) => `${label}: ${formatCount(rows)}.`).join(' ')}`,
    data: { id, title, columns: [...textColumns('Stage'), ...numberColumns('Rows')], rows: stages },
    height: (_, { fontSize }) => Math.ceil(heightOf(flow) * fontSize),
    config: (theme) =>
      anyChart({
        type: 'scatter',
        data: { datasets: [] },
        options: {
          animation: false,
          scales: { x: { display: false }, y: { display: false } },
          plugins: { legend: { display: false }, tooltip: { enabled: false } },
        },
        plugins: [overlay('flow', (surface) => drawFlow(surface, flow, theme))],
      }),
  };
}
