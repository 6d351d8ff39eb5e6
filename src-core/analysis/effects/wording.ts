import { clamp, extent } from '../../math/vectors';
import type { Quantity } from '../../outcomes/kind';
import type { Curve, Shape } from '../result';
import { MAX_DISCRETE } from './curve';
import type { CurveShape } from './shape';

export const SHAPE_LABELS: Readonly<Record<Shape, string>> = {
  rises: 'Rises',
  falls: 'Falls',
  'rises-then-levels-off': 'Rises, then levels off',
  'falls-then-levels-off': 'Falls, then levels off',
  'level-then-rises': 'Level, then rises',
  'level-then-falls': 'Level, then falls',
  'steps-up': 'Steps up',
  'steps-down': 'Steps down',
  'u-shaped': 'U-shaped',
  'inverted-u': 'Inverted U',
  complex: 'More complex',
  flat: 'No clear shape',
  'differs-by-category': 'Differs by category',
};

/** Rounds to a twentieth of the values' span or finer, so that the numbers in a sentence differ visibly. */
function rounder(values: readonly number[]): (value: number) => string {
  const [min, max] = extent(values);
  const span = max - min || Math.abs(max) || 1;
  const decimals = Math.ceil(-Math.log10(span / 20));
  return (value) => {
    const digits = clamp(Math.floor(Math.log10(Math.abs(value))) + 1 + decimals, 2, 15);
    const rounded = decimals < -1 ? Number(value.toPrecision(digits)) : value;
    const extreme = decimals > 6 || Math.abs(value) >= 1e12;
    const text = extreme
      ? value.toExponential(digits - 1).replace('+', '')
      : rounded.toFixed(Math.max(decimals, 0));
    // Years take no separator.
    const grouped = text.replace(/\d{5,}(?=$|\.)/, (whole, at: number) =>
      text[at - 1] === '.' ? whole : Number(whole).toLocaleString('en'),
    );
    return Number(text) === 0 ? '0' : grouped.replaceAll('-', '−');
  };
}

/** The low end of a skewed measurement is small beside its span, and is still not zero. */
function placeRounder(values: readonly number[]): (value: number) => string {
  const round = rounder(values);
  return (value) =>
    values[0] > 0 && value < values[values.length - 1] / 10 ? rounder([0, 2 * value])(value) : round(value);
}

/** Whole numbers, and the few values of a score, are given as they were recorded. */
export function placeOf({ x: values }: Pick<Curve, 'x'>): (x: number) => string {
  const isShort = (x: number) =>
    Math.abs(x) < 1e4 && Number.isInteger(values.length > MAX_DISCRETE ? x : 4 * x);
  return values.every(isShort) ? (x) => String(x).replace(/^-/, '−') : placeRounder(values);
}

export function amountOf({ probability }: Quantity, curve: Curve): (value: number) => string {
  if (!probability) return rounder(curve.y);
  const percent = rounder([...curve.y.map((p) => 100 * p), 0]);
  return (p) => {
    const text = percent(100 * p);
    // A model is never certain.
    if (text === '0') return 'almost 0%';
    return Number(text) === 100 ? 'almost 100%' : `${text}%`;
  };
}

export const capitalise = (text: string) => text[0].toUpperCase() + text.slice(1);

export function describeCategories(
  name: string,
  levels: readonly string[],
  curve: Curve,
  shape: Shape,
  quantity: Quantity,
): string {
  const { subject } = quantity;
  const amount = amountOf(quantity, curve);
  const doubt = shape === 'flat' ? ', a difference that is within its uncertainty' : '';
  const [min, max] = extent(curve.y);
  const lowest = curve.y.indexOf(min);
  const highest = curve.y.lastIndexOf(max);
  const [from, to] = levels.length > 2 ? ['ranges from', 'to'] : ['is', 'and'];
  return `${capitalise(subject)} ${from} ${amount(min)} where ${name} is ${levels[lowest]} ${to} ${amount(max)} where it is ${levels[highest]}${doubt}.`;
}

export function describeCurve(
  name: string,
  curve: Curve,
  { shape, landmarks, uneven }: CurveShape,
  quantity: Quantity,
): string {
  const { subject } = quantity;
  const amount = amountOf(quantity, curve);
  const place = placeOf(curve);
  const x = landmarks.map((i) => place(curve.x[i]));
  const y = landmarks.map((i) => amount(curve.y[i]));
  const end = landmarks.length - 1;
  // Beside its turns, a complex curve's landmarks are its ends and those of its movement.
  const turns = landmarks.length - 4;
  const over = `As ${name} goes from ${x[0]} to ${x[end]}, ${subject}`;
  const moves = /rises|up$/.test(shape) ? 'rises' : 'falls';
  const [min, max] = extent(curve.y);

  if (curve.x.length === 2 && shape !== 'flat') {
    return `${capitalise(subject)} is ${y[0]} where ${name} is ${x[0]} and ${y[end]} where it is ${x[end]}.`;
  }
  switch (shape) {
    case 'rises':
    case 'falls':
      return `${over} ${moves} from ${y[0]} to ${y[1]}${uneven ? ', though not steadily' : ''}.`;
    case 'rises-then-levels-off':
    case 'falls-then-levels-off':
      return `${over} ${moves} from ${y[0]} to ${y[2]}, with little change above about ${x[1]}.`;
    case 'level-then-rises':
    case 'level-then-falls':
      return `${over} ${moves} from ${y[0]} to ${y[2]}, with little change below about ${x[1]}.`;
    case 'steps-up':
    case 'steps-down':
      return `${capitalise(subject)} ${moves} from ${y[1]} to ${y[2]} where ${name} ${x[1] === x[2] ? `is about ${x[1]}` : `goes from about ${x[1]} to ${x[2]}`}, and changes less elsewhere.`;
    case 'u-shaped':
    case 'inverted-u':
      return `${capitalise(subject)} is ${shape === 'u-shaped' ? 'lowest' : 'highest'}, ${y[1]}, where ${name} is about ${x[1]}. It is ${y[0]} at ${x[0]} and ${y[2]} at ${x[2]}.`;
    case 'complex':
      return `${over} ${turns > 1 ? 'changes direction more than once' : 'both rises and falls'}, between ${amount(min)} and ${amount(max)}.`;
    default:
      return `${over} changes by no more than its uncertainty.`;
  }
}
