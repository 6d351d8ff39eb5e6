// One variable's curve as a shape, a label and a sentence.
import { extent } from '../../math/vectors';
import type { Quantity } from '../../outcomes/kind';
import type { Variable } from '../../prepare/dataset';
import type { Curve, Effect, Shape } from '../result';
import { classifyCategories, classifyCurve, type Differs } from './shape';
import { centralPart, FEW_ROWS, partOf, supportedPart } from './support';
import { describeCategories, describeCurve, SHAPE_LABELS } from './wording';

export interface Traced {
  /** Without its gaps. */
  readonly variable: Variable;
  /** On the same rows, 1 for the event and else 0, if the outcome is a yes or no. */
  readonly events?: Float64Array;
  /** On the scale on which its figure has even steps. */
  readonly curve: Curve;
  readonly differs: Differs;
  readonly jumps: readonly number[];
  readonly quantity: Quantity;
  readonly onLogAxis: boolean;
  /** From that scale to the outcome's own units. */
  readonly inUnits: (curve: Curve) => Curve;
}

/** `move` is how far the curve ranges where it is described. */
export type Words = Pick<Effect, 'shape' | 'shapeLabel' | 'description' | 'supported'> & {
  readonly move: number;
};

const YES = /^(y|yes|true|present|pos|positive)$/i;

const rowsText = (count: number) => `${count} ${count === 1 ? 'row' : 'rows'}`;
const countAt = (values: Float64Array, x: number) => values.filter((value) => value === x).length;

function rangeOf({ y }: Curve): number {
  const [min, max] = extent(y);
  return max - min;
}

/** "Higher with smoking", "Lower for women than for men": two categories or values have no slope. */
function twoValuedLabel({ name, levels, reference = 0 }: Variable, { x, y }: Curve): string {
  const texts = levels ?? x.map(String);
  const yes = texts.findIndex((text) => YES.test(text));
  const shown = yes >= 0 ? yes : 1 - reference;
  const direction = y[shown] > y[1 - shown] ? 'Higher' : 'Lower';
  if (yes >= 0) return `${direction} with ${name}`;
  // A code says nothing by itself: a 1 may be a yes, or one of two sexes.
  return Number.isNaN(Number(texts[shown]))
    ? `${direction} for ${texts[shown]} than for ${texts[1 - shown]}`
    : `${direction} with ${name} = ${texts[shown]}`;
}

/** The plain counts behind a sentence that compares two places. */
function observedCounts({ variable: { values }, events }: Traced, places: readonly number[]): string {
  if (!events) return '';
  const [first, second] = places.map((x) => {
    const own = events.filter((_, row) => values[row] === x);
    return `${countAt(own, 1)} of ${own.length}`;
  });
  return ` Observed: ${first} rows against ${second}.`;
}

/** A rare category has the least certain value, and so often the most extreme. It is quoted only if it is the finding. */
function quotedCategories({ variable: { values }, curve, differs }: Traced, shape: Shape): Curve {
  const common = partOf(curve, (x) => countAt(values, x) >= FEW_ROWS);
  return common.x.length > 1 && classifyCategories(common, differs) === shape ? common : curve;
}

function ofCategories(traced: Traced, levels: readonly string[]): Words {
  const { variable, curve, differs, quantity, inUnits } = traced;
  const shape = classifyCategories(curve, differs);
  const quoted = quotedCategories(traced, shape);
  const named = (x: number) => {
    const rows = countAt(variable.values, x);
    return rows < FEW_ROWS ? `${levels[x]} (only ${rowsText(rows)})` : levels[x];
  };
  const rare = curve.x.filter((x) => !quoted.x.includes(x));
  const passedOver =
    rare.length > 1 ? `${rare.length} categories of under ${FEW_ROWS} rows each` : rare.map(named)[0];
  const isPair = levels.length === 2;
  const lowestFirst = curve.y[0] <= curve.y[1] ? curve.x : [...curve.x].reverse();
  return {
    shape,
    shapeLabel: isPair && shape !== 'flat' ? twoValuedLabel(variable, curve) : SHAPE_LABELS[shape],
    description:
      describeCategories(variable.name, quoted.x.map(named), inUnits(quoted), shape, quantity) +
      (passedOver ? ` That leaves out ${passedOver}.` : '') +
      (isPair ? observedCounts(traced, lowestFirst) : ''),
    move: rangeOf(quoted),
  };
}

/** The shape as its figure shows it. */
function classify({ jumps, differs, onLogAxis }: Traced, curve: Curve) {
  if (!onLogAxis || !(curve.x[0] > 0)) return classifyCurve(curve, jumps, differs);
  const x = curve.x.map(Math.log);
  const valueAt = (place: number) => curve.x[x.indexOf(place)];
  return classifyCurve({ ...curve, x }, jumps.map(Math.log), (a, b) => differs(valueAt(a), valueAt(b)));
}

/** What a sentence on two values of a number must add: that one is rare, or that others occur. */
function beyondThePair({ variable: { values } }: Traced, { x }: Curve): string {
  const rare = x.find((place) => countAt(values, place) < FEW_ROWS);
  const others = values.filter((value) => !x.includes(value)).length;
  if (others > 0) return ` Other values, in ${rowsText(others)}, are not described.`;
  return rare === undefined ? '' : ` It is ${rare} in only ${rowsText(countAt(values, rare))}.`;
}

function ofNumbers(traced: Traced): Words {
  const { variable, curve, quantity, inUnits } = traced;
  const { name, values } = variable;
  const sorted = values.slice().sort();
  const sound = curve.x.length > 2 ? supportedPart(curve, sorted) : curve;
  if (sound.x.length < 2) {
    const usual = sorted[sorted.length >> 1];
    const description = `Only ${rowsText(sorted.length - countAt(sorted, usual))} had another ${name} than ${usual}, too few to describe a shape.`;
    return {
      shape: 'flat',
      shapeLabel: SHAPE_LABELS.flat,
      description,
      supported: { from: usual, to: usual },
      move: 0,
    };
  }
  const central = centralPart(sound, sorted);
  const described = central.x.length < 2 || classify(traced, central).shape === 'flat' ? sound : central;
  const found = classify(traced, described);
  const { shape } = found;
  const isPair = described.x.length === 2 && shape !== 'flat' && described.x.every((x) => sorted.includes(x));
  const addition = isPair ? observedCounts(traced, described.x) + beyondThePair(traced, described) : '';
  return {
    shape,
    shapeLabel:
      isPair && curve.x.length === 2
        ? twoValuedLabel(variable, curve)
        : isPair
          ? `${described.y[1] > described.y[0] ? 'Higher' : 'Lower'} at ${described.x[1]} than at ${described.x[0]}`
          : SHAPE_LABELS[shape],
    description: describeCurve(name, inUnits(described), found, quantity) + addition,
    ...(sound.x.length < curve.x.length && {
      supported: { from: sound.x[0], to: sound.x[sound.x.length - 1] },
    }),
    move: rangeOf(described),
  };
}

export function inWords(traced: Traced): Words {
  const { levels } = traced.variable;
  return levels ? ofCategories(traced, levels) : ofNumbers(traced);
}
