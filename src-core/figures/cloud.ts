// All rows of a scatter plot: as dots, or for many rows as a shaded grid whose cost of drawing is fixed.
import type { Plugin } from 'chart.js';
import { type Binning, cellSize, countCells, snapped } from './binning';
import { countOf } from './format';
import { dots, type Mark, type Marks, rowDots, underlay } from './marks';
import { type Theme, translucent } from './theme';

const MOST_DOTS = 2000;
const SHADES = 12;

export interface CloudAxis extends Binning {
  /** The tooltip's line for a value. */
  readonly describe: (value: number) => string;
}

export type Cloud = (theme: Theme) => { dataset: Marks; plugins: Plugin<'scatter'>[] };

/** Multiples of the golden ratio fill an interval evenly, and the same way every time. */
const jitter = (row: number) => ((row * 0.6180339887) % 1) - 0.5;

function dotted(across: CloudAxis, up: CloudAxis): Cloud {
  const place = ({ values, spread = 0 }: CloudAxis, row: number) => values[row] + spread * jitter(row);
  const marks = [...across.values.keys()]
    .map((row) => ({
      x: place(across, row),
      y: place(up, row),
      tip: () => [across.describe(across.values[row]), up.describe(up.values[row])],
    }))
    .filter(({ x, y }) => !Number.isNaN(x + y))
    // So that the order of the marks in a vector file does not link one row's values across figures.
    .sort((a, b) => a.x - b.x || a.y - b.y);
  return (theme) => ({ dataset: rowDots(theme, [...marks]), plugins: [] });
}

function shaded(across: CloudAxis, up: CloudAxis): Cloud {
  const counts = countCells(across, up);
  const most = counts.reduce((a, b) => Math.max(a, b), 1);
  const centre = (axis: CloudAxis, cell: number) => axis.min + (cell + 0.5) * cellSize(axis);
  const byShade = Array.from({ length: SHADES }, (): Mark[] => []);
  counts.forEach((count, cell) => {
    if (count === 0) return;
    const [x, y] = [centre(across, cell % across.cells), centre(up, Math.floor(cell / across.cells))];
    const tip = () => [`${countOf(count, 'row')} around`, across.describe(x), up.describe(y)];
    byShade[Math.ceil(Math.sqrt(count / most) * SHADES) - 1].push({ x, y, tip });
  });
  const [halfWidth, halfHeight] = [across, up].map((axis) => (cellSize(axis) * (axis.spread ?? 1)) / 2);

  return (theme) => ({
    dataset: dots(theme, byShade.flat(), theme.neutral, 0),
    plugins: [
      underlay('density', ({ pen, x, y }) =>
        byShade.forEach((cells, shade) => {
          // One path per shade leaves no seams between its cells.
          pen.beginPath();
          for (const cell of cells) {
            const [left, top] = [x(cell.x - halfWidth), y(cell.y + halfHeight)];
            pen.rect(left, top, x(cell.x + halfWidth) - left, y(cell.y - halfHeight) - top);
          }
          pen.fillStyle = translucent(theme.neutral, 0.13 + (0.67 * shade) / (SHADES - 1));
          pen.fill();
        }),
      ),
    ],
  });
}

export function cloudOf(across: CloudAxis, up: CloudAxis): Cloud {
  return across.values.length > MOST_DOTS ? shaded(snapped(across), snapped(up)) : dotted(across, up);
}

export function cloudCaption(rows: number): string {
  return rows > MOST_DOTS ? 'Grey shading is stronger where more rows lie' : 'Each grey dot is one row';
}
