import { extent } from '../../math/vectors';
import { interpolate } from '../../models/additive/interpolate';
import type { Curve, Shape } from '../result';

/** A turn counts if the curve comes back by this share of its whole span. */
const MIN_SWING = 0.12;
/** One jump that makes this share of the change is a step. */
const MIN_STEP = 0.6;
/** A curve is level at an end if this share of the range of x there holds at most that share of the change. */
const PLATEAU = { width: 0.35, change: 0.1 };

/** A curve that goes back by more than this share of its change is not steady, whether or not that is chance. */
const MAX_SETBACK = 0.15;

export interface CurveShape {
  readonly shape: Shape;
  /** It rises or falls from end to end, but visibly goes the other way in between. */
  readonly uneven?: boolean;
  /** Indices into the curve: its start, then each turn, bend or side of a step, then its end. */
  readonly landmarks: readonly number[];
}

/** Whether the effect at two values of the variable differs by more than its uncertainty. */
export type Differs = (a: number, b: number) => boolean;

/** The indices of the curve's alternating lows and highs. Wiggles that are small or uncertain are passed over. */
function turningPoints(curve: Curve, differs: Differs): number[] {
  const { x, y } = curve;
  const [min, max] = extent(y);
  const swings = (a: number, b: number) =>
    Math.abs(y[a] - y[b]) > MIN_SWING * (max - min) && differs(x[a], x[b]);

  const turns: number[] = [];
  let direction = 0;
  for (let i = 1; i < y.length; i++) {
    const last = turns.at(-1) ?? 0;
    if (direction !== 0 && (y[i] - y[last]) * direction >= 0) {
      turns[turns.length - 1] = i;
      continue;
    }

    for (let from = last; from < i; from++) {
      if ((y[i] - y[from]) * direction > 0 || !swings(from, i)) continue;
      if (direction === 0) turns.push(from);
      direction = Math.sign(y[i] - y[from]);
      turns.push(i);
      break;
    }
  }
  return turns;
}

function monotoneShape({ x, y }: Curve, rising: boolean, jumps: readonly number[]): CurveShape {
  const end = x.length - 1;
  const change = y[end] - y[0];
  const done = y.map((value) => (value - y[0]) / change);
  const plain = { shape: rising ? 'rises' : 'falls', landmarks: [0, end] } as const;
  if (done.some((share, i) => Math.max(...done.slice(0, i)) - share > MAX_SETBACK))
    return { ...plain, uneven: true };
  for (const at of jumps) {
    const above = x.findIndex((value) => value > at);
    if (above > 0 && (y[above] - y[above - 1]) / change >= MIN_STEP) {
      return { shape: rising ? 'steps-up' : 'steps-down', landmarks: [0, above - 1, above, end] };
    }
  }

  const doneAt = (share: number) => interpolate(x, done, x[0] + share * (x[end] - x[0]));
  const levelStart = doneAt(PLATEAU.width) <= PLATEAU.change;
  const levelEnd = doneAt(1 - PLATEAU.width) >= 1 - PLATEAU.change;
  if (levelEnd && !levelStart) {
    const bend = done.findIndex((share) => share >= 1 - PLATEAU.change / 2);
    if (bend < end)
      return { shape: rising ? 'rises-then-levels-off' : 'falls-then-levels-off', landmarks: [0, bend, end] };
  }
  if (levelStart && !levelEnd) {
    const bend = done.findLastIndex((share) => share <= PLATEAU.change / 2);
    if (bend > 0)
      return { shape: rising ? 'level-then-rises' : 'level-then-falls', landmarks: [0, bend, end] };
  }
  return plain;
}

/** Names a curve by the movements that the data supports. `jumps` are the places where the model lets it jump. */
export function classifyCurve(curve: Curve, jumps: readonly number[], differs: Differs): CurveShape {
  const { y } = curve;
  const end = y.length - 1;
  const turns = turningPoints(curve, differs);
  if (turns.length === 0) return { shape: 'flat', landmarks: [0, end] };
  const rising = y[turns[1]] > y[turns[0]];
  const isExtreme = y[turns[1]] === extent(y)[Number(rising)];
  if (turns.length === 3 && isExtreme)
    return { shape: rising ? 'inverted-u' : 'u-shaped', landmarks: [0, turns[1], end] };
  if (turns.length === 2 && y[end] > y[0] === rising) return monotoneShape(curve, rising, jumps);
  return { shape: 'complex', landmarks: [0, ...turns, end] };
}

export function classifyCategories({ x }: Curve, differs: Differs): Shape {
  return x.some((a) => x.some((b) => a < b && differs(a, b))) ? 'differs-by-category' : 'flat';
}
