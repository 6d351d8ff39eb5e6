// Names written beside lines and points, without overlap.
import { cssFont } from './axes';
import type { Surface } from './marks';
import { fitText } from './text-fit';
import { type Theme, translucent } from './theme';

export interface Label {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly colour: string;
}

/** Moves ascending positions as little as possible until they are `gap` apart, by pooling adjacent violators. */
export function spreadOut(wanted: readonly number[], gap: number, from: number, to: number): number[] {
  const pools: { sum: number; count: number }[] = [];
  wanted.forEach((position, i) => {
    const pool = { sum: position - i * gap, count: 1 };
    for (
      let last = pools.at(-1);
      last && last.sum / last.count > pool.sum / pool.count;
      last = pools.at(-1)
    ) {
      pool.sum += last.sum;
      pool.count += last.count;
      pools.pop();
    }
    pools.push(pool);
  });
  const latest = to - (wanted.length - 1) * gap;
  return pools
    .flatMap(({ sum, count }) => Array<number>(count).fill(Math.max(from, Math.min(sum / count, latest))))
    .map((start, i) => start + i * gap);
}

/** The length of the line that leads to a label in the margin, in font sizes. */
export const LEADER = 1.6;

/** In the right margin, each tied to the end of its line. If there is too little room, the first ones win. */
export function drawEndLabels(
  { pen, area, x, y }: Surface,
  labels: readonly Label[],
  theme: Theme,
  room: number,
): void {
  const { fontSize } = theme;
  const gap = fontSize * 1.15;
  const placed = labels.slice(0, Math.floor(area.height / gap) + 1).sort((a, b) => y(a.y) - y(b.y));
  const heights = spreadOut(
    placed.map((label) => y(label.y)),
    gap,
    area.top,
    area.bottom,
  );
  const left = area.right + LEADER * fontSize;
  pen.font = cssFont(theme);
  pen.textAlign = 'left';
  pen.textBaseline = 'middle';
  pen.lineWidth = 0.75;
  pen.fillStyle = theme.text;
  placed.forEach((label, i) => {
    pen.beginPath();
    pen.moveTo(x(label.x) + 2, y(label.y));
    pen.lineTo(left - 0.6 * fontSize, heights[i]);
    pen.lineTo(left - 0.25 * fontSize, heights[i]);
    pen.strokeStyle = label.colour;
    pen.stroke();
    pen.fillText(fitText(pen, pen.font, label.text, room), left, heights[i]);
  });
}

interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

const overlap = (a: Box, b: Box) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** Each beside its point, on the first free side. A point with no free side keeps only its tooltip. */
export function drawPointLabels(
  { pen, area, x, y }: Surface,
  labels: readonly Label[],
  obstacles: readonly Pick<Label, 'x' | 'y'>[],
  theme: Theme,
): void {
  const { fontSize } = theme;
  const near = fontSize * 0.55;
  const taken: Box[] = [...labels, ...obstacles].map((label) => {
    const [across, down, radius] = [x(label.x), y(label.y), near * 0.7];
    return { left: across - radius, right: across + radius, top: down - radius, bottom: down + radius };
  });
  pen.font = cssFont(theme);
  pen.textAlign = 'left';
  pen.textBaseline = 'middle';
  for (const label of labels) {
    const text = fitText(pen, pen.font, label.text, area.width * 0.4);
    const { width } = pen.measureText(text);
    const [across, down] = [x(label.x), y(label.y)];
    const box = [
      [across + near, down - fontSize / 2],
      [across - near - width, down - fontSize / 2],
      [across - width / 2, down - near - fontSize],
      [across - width / 2, down + near],
      [across, down - near - fontSize],
      [across - width, down - near - fontSize],
      [across, down + near],
    ]
      .map(([left, top]) => ({ left, top, right: left + width, bottom: top + fontSize }))
      .find(
        (place) =>
          place.left >= area.left &&
          place.right <= area.right &&
          place.top >= area.top &&
          place.bottom <= area.bottom &&
          !taken.some((other) => overlap(place, other)),
      );
    if (!box) continue;
    taken.push(box);
    pen.fillStyle = translucent(theme.background, 0.8);
    pen.fillRect(box.left, box.top, width, fontSize);
    pen.fillStyle = label.colour;
    pen.fillText(text, box.left, box.top + fontSize / 2);
  }
}
