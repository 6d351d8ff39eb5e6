// Finds annotation that no known layout explains: a first or last line that is unlike the rest across many places.
// A line is a row, or a column where the variables are in rows.
import { range } from './grid';
import type { Cell } from './row-shapes';

export interface Lines {
  readonly count: number;
  /** The number of places along a line, apart from a label that is no value. */
  readonly places: number;
  /** What stands in the first column, or above a column. */
  label(line: number): string;
  cell(line: number, place: number): Cell;
}

/** How many lines at one end are annotation, and whether the next is unlike the rest but may be a patient. */
export interface OddEnd {
  readonly annotation: number;
  readonly doubtful: boolean;
}

interface OddEnds {
  readonly start: OddEnd;
  readonly end: OddEnd;
}

const SAMPLE = { lines: 60, places: 50 };
const DEEPEST = 10;
const LEAST_LINES = 5;
/** With fewer, the range of the rest says too little to doubt a line by its numbers alone. */
const LEAST_TO_DOUBT = { far: 10, unlike: 20 };
/** The share of the rest that makes something usual. */
const USUAL = 0.9;
/** How far outside the range of the rest a number is unlike them, and far from them, in such ranges. */
const GAP = { unlike: 0.25, far: 1, beyondSkew: 4 };
/** A mean lies within this many standard deviations of the mean of the rest. */
const CENTRE = 0.2;
/** In how many places, and in what share of those that can be judged, a line must differ. */
const WITH_LABEL = { places: 2, share: 0.5 };
const WORDS_ALONE = { places: 3, share: 0.5 };
const FAR_ALONE = { places: 3, share: 0.6 };
const UNLIKE_ALONE = { places: 4, share: 0.8 };
const NEW_ALONE = { places: 3, share: 0.8 };
const CENTRED = { places: 3, share: 0.9 };

/** No patient and no group is called so. The further labels count only where the rest have identifiers, or with odd cells. */
const LIMIT_LABEL =
  /(?:^|[^a-z])(?:[lu]?lo[dq]|limits?|(?:normal|ref(?:erence|\.)?) range|cut-?offs?)(?:[^a-z]|$)/i;
const ANNOTATION_LABEL =
  /(?:^|[^a-z])(?:[lu]?lo[dq]|limits?|range|ref(?:erence)?|units?|cut-?off|threshold|type|format|min(?:imum)?|max(?:imum)?|mean|average|median|sd|cv|total|sum|count|missing)(?:[^a-z]|$)/i;

interface Line {
  readonly label: string;
  readonly cells: readonly Cell[];
}

type Difference = 'word' | 'new' | 'far' | 'unlike' | 'centred' | 'like';
type Judge = (cell: Cell) => Difference | undefined;

function judgeOfNumbers(values: readonly number[]): Judge {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const sd = Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length);
  const areWhole = values.length >= LEAST_TO_DOUBT.far && values.every(Number.isInteger);
  return ({ look, value }) => {
    if (look === 'text') return 'word';
    if (Number.isNaN(value) || low === high) return undefined;
    const plain = Math.max(low - value, value - high) / (high - low);
    // Concentrations are skewed, so a limit of detection is far below them, and a high one near, as a ratio.
    const gap =
      low > 0 && value > 0 ? Math.log(Math.max(low / value, value / high)) / Math.log(high / low) : plain;
    if (gap > GAP.far || plain > GAP.beyondSkew) return 'far';
    if (Math.abs(value - mean) < CENTRE * sd) return 'centred';
    return gap > GAP.unlike || (areWhole && !Number.isInteger(value)) ? 'unlike' : 'like';
  };
}

function judgeOf(rest: readonly Cell[]): Judge {
  const filled = rest.filter(({ look }) => look !== 'empty');
  const words = filled.filter(({ look }) => look === 'text').map(({ word }) => word.toLowerCase());
  if (filled.length < LEAST_LINES - 2) return () => undefined;
  if (words.length <= (1 - USUAL) * filled.length) {
    const values = filled.map(({ value }) => value).filter((value) => !Number.isNaN(value));
    return values.length > 0 ? judgeOfNumbers(values) : ({ look }) => (look === 'text' ? 'word' : undefined);
  }
  const categories = new Set(words);
  if (words.length < USUAL * filled.length || categories.size > words.length / 2) return () => undefined;
  return ({ look, word }) =>
    look === 'empty' ? undefined : categories.has(word.toLowerCase()) ? 'like' : 'new';
}

/** P01 and C17 have one shape. */
const shapeOf = (label: string) => label.replace(/\d+/g, '0').replace(/\p{L}+/gu, 'a');

/** Whether a label is written like those of the rest. Nothing, unless they are identifiers with a number in them. */
function judgeOfLabels(rest: readonly string[]): (label: string) => 'like' | 'unlike' | undefined {
  const numbered = rest.filter((label) => /\d/.test(label) && !/^-?\d*[.,]\d+$/.test(label));
  const shapes = new Set(numbered.map(shapeOf));
  const mayBeAmounts = shapes.has('0') && new Set(rest).size < rest.length;
  if (numbered.length < USUAL * rest.length) return () => undefined;
  return (label) => {
    if (mayBeAmounts) return /\p{L}{3}/u.test(label) && !rest.includes(label) ? 'unlike' : undefined;
    const hasOtherShape = shapes.size === 1 && !shapes.has(shapeOf(label));
    return hasOtherShape || !/\d/.test(label) ? 'unlike' : 'like';
  };
}

/** A row that numbers the columns, as on a paper form. */
function countsPlaces({ cells }: Line): boolean {
  return (
    cells.length >= WORDS_ALONE.places && cells.every(({ value }, place) => value === cells[0].value + place)
  );
}

type Verdict = 'annotation' | 'doubtful' | 'nameless' | 'stranger' | 'data';

function verdictsBy(rest: readonly Line[]): (line: Line) => Verdict {
  const judges = rest[0].cells.map((_, place) => judgeOf(rest.map(({ cells }) => cells[place])));
  const labels = rest.map(({ label }) => label);
  const judgeLabel = judgeOfLabels(labels);
  return (line) => {
    const found = line.cells.flatMap((cell, place) => judges[place](cell) ?? []);
    const differs = ({ places, share }: typeof WITH_LABEL, ...ways: Difference[]) =>
      found.filter((way) => ways.includes(way)).length >= Math.max(places, share * found.length);
    const label = judgeLabel(line.label);
    const isNamed = ANNOTATION_LABEL.test(line.label) && !labels.includes(line.label) && label !== 'like';
    const isUnlike = differs(WITH_LABEL, 'word', 'new', 'far', 'unlike');
    const isSummary = differs(CENTRED, 'centred');
    if (isNamed && LIMIT_LABEL.test(line.label) && !labels.some((other) => LIMIT_LABEL.test(other)))
      return 'annotation';
    if (isNamed && label === 'unlike' && !/\d/.test(line.label)) return 'annotation';
    if ((isNamed || label === 'unlike') && (isUnlike || isSummary)) return 'annotation';
    if (isUnlike && countsPlaces(line)) return 'annotation';
    if (label !== 'like' && differs(WORDS_ALONE, 'word')) return 'annotation';
    const isNew = rest.length >= LEAST_TO_DOUBT.far && differs(NEW_ALONE, 'word', 'new');
    if (isNew) return label === 'like' ? 'doubtful' : 'annotation';
    if (rest.length >= LEAST_TO_DOUBT.far && differs(FAR_ALONE, 'far')) return 'doubtful';
    if (rest.length >= LEAST_TO_DOUBT.unlike && differs(UNLIKE_ALONE, 'word', 'new', 'far', 'unlike'))
      return 'doubtful';
    const isBare = label === 'unlike' || !found.some((way) => way === 'like' || way === 'centred');
    if (line.label === '' && !labels.includes('') && isBare) return 'nameless';
    return label === 'unlike' ? 'stranger' : 'data';
  };
}

/** `verdicts` run from one end inwards. A line with a strange label belongs to the annotation that lies further in, and one without a label also to that next to it. */
function oddEnd(verdicts: readonly Verdict[]): OddEnd {
  const data = verdicts.findIndex((verdict) => verdict === 'data' || verdict === 'doubtful');
  let annotation = verdicts.slice(0, data < 0 ? undefined : data).lastIndexOf('annotation') + 1;
  while (annotation > 0 && verdicts[annotation] === 'nameless') annotation++;
  return { annotation, doubtful: verdicts[annotation] === 'doubtful' };
}

/** At most `most` of the numbers from `from` up to `to`, evenly spread and with both ends. */
export function spread(from: number, to: number, most: number): number[] {
  if (to - from <= most) return range(from, to);
  return range(0, most).map((i) => from + Math.round((i * (to - from - 1)) / (most - 1)));
}

function judgeEnds(lines: Lines): OddEnds {
  const { count } = lines;
  if (count < LEAST_LINES) return { start: oddEnd([]), end: oddEnd([]) };
  const depth = Math.min(DEEPEST, Math.floor(count / 4));
  const chosen = [
    ...range(0, depth),
    ...spread(depth, count - depth, SAMPLE.lines),
    ...range(count - depth, count),
  ];
  const read = chosen.map((line) => ({ label: lines.label(line), cells: new Array<Cell>() }));
  for (const place of range(0, Math.min(lines.places, SAMPLE.places))) {
    chosen.forEach((line, i) => read[i].cells.push(lines.cell(line, place)));
  }
  const [start, middle, end] = [
    read.slice(0, depth),
    read.slice(depth, -depth),
    read.slice(-depth).reverse(),
  ];
  // The middle alone is a narrow measure in a short table, so the inner lines that pass by it join it.
  const byMiddle = verdictsBy(middle);
  const inner = [...start.slice(1), ...end.slice(1)].filter((line) => byMiddle(line) === 'data');
  const byRest = verdictsBy([...middle, ...inner]);
  return { start: oddEnd(start.map(byRest)), end: oddEnd(end.map(byRest)) };
}

/** Annotation that goes deeper than the first look hides among the rest, so what is left is looked at once more. */
export function findOddLines(lines: Lines): OddEnds {
  const outer = judgeEnds(lines);
  const [above, below] = [outer.start.annotation, outer.end.annotation];
  if (above + below === 0) return outer;
  const { start, end } = judgeEnds({
    count: lines.count - above - below,
    places: lines.places,
    label: (line) => lines.label(above + line),
    cell: (line, place) => lines.cell(above + line, place),
  });
  return {
    start: { ...start, annotation: above + start.annotation },
    end: { ...end, annotation: below + end.annotation },
  };
}
