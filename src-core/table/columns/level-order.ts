// Categories that say in which order they belong: ranges, numbered labels and the usual scales.
import type { LevelColumn } from '../table';

/** A level's place, compared number by number. Undefined if the level is not of this sort. */
type Ranker = (level: string) => readonly number[] | undefined;

/** They stand after any scale, and are no part of it. */
const ASIDE =
  /^(other|others|unknown|not (known|stated|recorded|assessed|applicable|done)|missing|don't know|refused|declined|unsure|n\/a|[gtnm]x)$/;

export const standsAside = (level: string): boolean => ASIDE.test(level.toLowerCase());

/** Steps are parted by spaces, synonyms by bars, and words by underscores. */
const SCALES = [
  'no|none|absent|normal|nil|asymptomatic|not_at_all trace|minimal|very_mild mild|slight|light|slightly|a_little moderate|moderately moderately_severe|quite_a_bit severe|marked|heavy|severely very_severe|extreme|extremely|profound critical|life_threatening fatal',
  'no|none|negative very_low|lowest low|lower low_normal|low_intermediate|lower_middle normal|medium|mid|middle|moderate|intermediate|average high_normal|high_intermediate|upper_middle|borderline|elevated high|higher|upper very_high|highest',
  'never rarely|seldom occasionally sometimes monthly weekly often|frequently usually|very_often daily|always',
  'never|never_smoker|never_smoked|non_smoker|nonsmoker former|former_smoker|ex|ex_smoker|past|previous current|current_smoker',
  'very_poor|very_bad poor|bad fair|average good very_good excellent',
  'strongly_disagree disagree somewhat_disagree neutral|undecided|neither_agree_nor_disagree somewhat_agree agree strongly_agree',
  'very_dissatisfied dissatisfied neutral satisfied very_satisfied',
  'much_worse worse|worsened|deteriorated same|unchanged|no_change|stable better|improved much_better|much_improved',
  'none some marked',
  'very_small small medium large very_large',
  'underweight normal|normal_weight|healthy_weight overweight obese|obesity severely_obese|morbidly_obese',
  'well|well_differentiated moderate|moderately|moderately_differentiated poor|poorly|poorly_differentiated undifferentiated',
  'none|no_education primary secondary|high_school tertiary|college|university postgraduate',
  'first second third fourth fifth',
  'neg|negative|0 trace + ++ +++ ++++',
].map(
  (scale) =>
    new Map(
      scale
        .split(' ')
        .flatMap((step, rank) => step.split('|').map((word) => [word.replaceAll('_', ' '), rank] as const)),
    ),
);

const NUMBER = String.raw`(-?\d+(?:\.\d+)?)`;
/** A unit, such as "years" or "kg/m2". */
const UNIT = String.raw`(?: ?[\p{L}%/²][\p{L}%/²2. ]{0,20}?)?`;
const whole = (pattern: string) => new RegExp(`^(?:ages?d? )?(?:${pattern})$`, 'u');
const BELOW = whole(
  `(?:<=?|=<|≤|lt|under|below|less than|fewer than|up to|younger than) ?${NUMBER}${UNIT}|${NUMBER}${UNIT} (?:or|and) (?:less|fewer|under|below|younger)${UNIT}`,
);
const ABOVE = whole(
  `(?:>=?|=>|≥|[gm]t|over|above|more than|greater than|at least|older than) ?${NUMBER}${UNIT}|${NUMBER}${UNIT} ?(?:\\+|(?:or|and) (?:more|over|above|older|higher))${UNIT}`,
);
const BETWEEN = whole(
  `[>≥]?=? ?${NUMBER}${UNIT} ?(?:-|to) ?[<≤]?=? ?${NUMBER}${UNIT}|[([]${NUMBER}, ?${NUMBER}[)\\]]`,
);
const SINGLE = whole(`${NUMBER}${UNIT}`);
const RANGE_WORDS =
  /^(aged?|[lgm]t|under|below|less|fewer|than|up|to|younger|or|and|over|above|more|greater|at|least|older|higher|none|never|nil)$/;

/** "2 weeks" and "1 year" cannot be told apart by their numbers. */
function shareUnit(levels: readonly string[]): boolean {
  const units = levels.map((level) =>
    (level.match(/\p{L}+/gu) ?? [])
      .filter((word) => !RANGE_WORDS.test(word))
      .map((word) => word.replace(/(?<=..)s$/, '')),
  );
  return new Set(units.map((words) => [...new Set(words)].join(' ')).filter(Boolean)).size <= 1;
}

function rangeRank(level: string): number[] | undefined {
  const bounds = (pattern: RegExp) => pattern.exec(level)?.slice(1).filter(Boolean).map(Number);
  if (/^(none|never|nil)$/.test(level)) return [-Infinity, -Infinity];
  const below = bounds(BELOW);
  if (below) return [below[0], -Infinity];
  const above = bounds(ABOVE);
  if (above) return [above[0], Infinity];
  const single = bounds(SINGLE);
  return bounds(BETWEEN) ?? (single && [single[0], single[0]]);
}

const ROMAN = ['0', 'i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x'];
const GRADE =
  /^(?:(?:grade|stage|class|nyha|nyha class|asa|ecog|who|figo|killip|ckd|level|quartile|tertile|quintile) ?|p?[tn]|[gq])?(\d{1,2}|[ivx]{1,4})(?:([a-d])(\d)?)?$/;

function gradeRank(level: string): number[] | undefined {
  const [, number, letter = '', digit = 0] = GRADE.exec(level) ?? [];
  const rank = /^\d/.test(number) ? Number(number) : ROMAN.indexOf(number);
  return rank < 0 ? undefined : [rank, letter.charCodeAt(0) || 0, Number(digit)];
}

/** "2 = fair", "2. fair" or "fair (2)". */
function numberedRank(level: string): number[] | undefined {
  const match = /^(-?\d+) ?[-=.:)] ?\p{L}/u.exec(level) ?? /\p{L} ?\((-?\d+)\)$/u.exec(level);
  return match ? [Number(match[1])] : undefined;
}

const scaleRank =
  (scale: ReadonlyMap<string, number>): Ranker =>
  (level) => {
    const words = level.replace(/(?<=\p{L})-(?=\p{L})/gu, ' ');
    const rank = scale.get(words) ?? scale.get(words.replace(/ (risk|grade|pain|dose|disease)$/, ''));
    return rank === undefined ? undefined : [rank];
  };

function compareRanks(a: readonly number[], b: readonly number[]): number {
  const at = a.findIndex((value, i) => value !== b[i]);
  return at < 0 ? 0 : a[at] < b[at] ? -1 : 1;
}

/** Undefined unless every level has a rank of its own. */
function sortedBy(rank: Ranker, texts: readonly string[], among: readonly number[]): number[] | undefined {
  const ranks = new Map<number, readonly number[]>();
  for (const code of among) {
    const own = rank(texts[code]);
    if (!own) return undefined;
    ranks.set(code, own);
  }
  const sorted = [...ranks].sort(([, a], [, b]) => compareRanks(a, b));
  const tied = sorted.some(([, own], i) => i > 0 && compareRanks(sorted[i - 1][1], own) === 0);
  return tied ? undefined : sorted.map(([code]) => code);
}

const MOST_LEVELS = 100;
const LONGEST_LEVEL = 60;

/** The indices of the levels in the order that their names imply, if they imply one. */
export function impliedOrder(
  levels: readonly string[],
): { codes: number[]; order: NonNullable<LevelColumn['order']> } | undefined {
  if (levels.length > MOST_LEVELS || levels.some((level) => level.length > LONGEST_LEVEL)) return undefined;
  const texts = levels.map((level) =>
    level
      .toLowerCase()
      .replace(/[–—−]/g, '-')
      .replace(/^(\d+)_(?=\p{L})/u, '$1=')
      .replace(/[\s_]+/g, ' ')
      .trim(),
  );
  const aside = [...texts.keys()].filter((code) => standsAside(texts[code]));
  const among = [...texts.keys()].filter((code) => !aside.includes(code));
  // Bare numbers may be codes, and are in order anyway.
  if (among.length < 2 || among.every((code) => /^-?[\d.]+$/.test(texts[code]))) return undefined;

  const ranges = shareUnit(among.map((code) => texts[code])) ? [rangeRank] : [];
  for (const rank of [...SCALES.map(scaleRank), gradeRank, numberedRank, ...ranges]) {
    const codes = sortedBy(rank, texts, among);
    if (!codes) continue;
    return {
      codes: [...codes, ...aside],
      order: aside.length > 0 || rank === numberedRank ? 'given' : 'scale',
    };
  }
  return undefined;
}

type Arranged = Pick<LevelColumn, 'codes' | 'levels' | 'aliases' | 'order'>;

/** Only the levels with these indices, in this order. */
export function withLevelsAt({ codes, levels, aliases }: Arranged, kept: readonly number[]): Arranged {
  const places = new Int32Array(levels.length).fill(-1);
  kept.forEach((code, place) => (places[code] = place));
  return {
    codes: codes.map((code) => (code < 0 ? -1 : places[code])),
    levels: kept.map((code) => levels[code]),
    ...(aliases && { aliases: kept.map((code) => aliases[code]) }),
  };
}

/** In the order that the names imply. With `arranged`, the present order stands, and may turn out to be a scale. */
export function inOrder({ codes, levels, aliases }: Arranged, arranged = false): Arranged {
  const present = { codes, levels, ...(aliases && { aliases }) };
  const implied = impliedOrder(levels);
  if (implied?.codes.every((code, place) => code === place)) return { ...present, order: implied.order };
  if (arranged) return { ...present, order: 'given' };
  return implied ? { ...withLevelsAt(present, implied.codes), order: implied.order } : present;
}
