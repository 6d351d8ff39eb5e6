// Two numbers in one cell: a blood pressure, a titre, weeks and days.
import { identifierName } from '../columns/identifiers';
import { hasNumbers, numberText } from '../profile';
import type { Step } from '../step';
import type { Column, LevelColumn, Notice } from '../table';
import { quote } from '../wording';

const TITRE = /^(?:([<>≤≥])=? ?)?1 ?([:/]) ?([1-9]\d*)$/;
const NEGATIVE = /^(?:neg(?:ative?|\.)?|non-? ?reactive|nr|0)$/i;
const PAIR = /^([1-9]\d{0,2}(?:[.,]\d+)?) ?([/+]) ?(\d{1,3}(?:[.,]\d+)?)(?: ?mm ?hg)?$/i;
const LEVELS_SAMPLED = 200;
const LEAST_SHARE = 0.8;
/** With no larger number, pairs are categories: the genotypes 0/1 and 3/4, or Gleason's 3+4. */
const LEAST_AMOUNT = 13;
/** 1:1 and 1:2 alone are ratios, as of a randomisation. */
const LEAST_DILUTION = 8;
const LEAST_SYSTOLIC = 40;
const DAYS_A_WEEK = 7;
const MOST_NOTICES = 40;

type Offer = readonly [what: string, label: string, steps: Step[]];
type Namer = (suffix: string) => string;

const matchesOf = (levels: readonly string[], pattern: RegExp) =>
  levels.map((level) => pattern.exec(level)).filter((match) => match !== null);

function offerDilution({ name, levels }: LevelColumn, named: Namer): Offer | undefined {
  if (levels.length > LEVELS_SAMPLED) return undefined;
  const titres = matchesOf(levels, TITRE);
  const negatives = levels.filter((level) => NEGATIVE.test(level));
  const dilutions = titres.map(([, , , dilution]) => Number(dilution));
  if (titres.length < 2 || titres.length + negatives.length < LEAST_SHARE * levels.length) return undefined;
  if (Math.max(...dilutions) < LEAST_DILUTION) return undefined;
  const [[, , separator]] = titres;
  const titre = (dilution: number) => `1${separator}${numberText(dilution)}`;
  // As for any lower limit, and as is usual in serology: one step of dilution below it.
  const changes = [
    ...titres
      .filter(([, limit, own]) => limit || own !== separator)
      .map(([level, limit, , dilution]) => ({
        from: [level],
        to: titre(Number(dilution) / (limit === '<' ? 2 : 1)),
      })),
    ...(negatives.length > 0 ? [{ from: negatives, to: titre(Math.min(...dilutions) / 2) }] : []),
  ];
  const split: Step = { kind: 'split', column: name, separator, into: [null, named('dilution')] };
  const halves = negatives.length > 0 || titres.some(([, limit]) => limit === '<');
  return [
    'titres',
    `Use the dilution${halves ? ', and half the lowest for what is below it' : ''}`,
    changes.length > 0 ? [{ kind: 'recode', column: name, changes }, split] : [split],
  ];
}

function offerSplit({ name, levels }: LevelColumn, named: Namer): Offer | undefined {
  const sample = levels.slice(0, LEVELS_SAMPLED);
  const matches = matchesOf(sample, PAIR);
  if (matches.length === 0 || matches.length < LEAST_SHARE * sample.length) return undefined;
  const [[, , separator]] = matches;
  const pairs = matches.map(([, first, , second]) => [parseFloat(first), parseFloat(second)]);
  if (!pairs.some(([first]) => first >= LEAST_AMOUNT) || identifierName(name)) return undefined;
  const pressures = pairs.filter(
    ([first, second]) => first > second && first >= LEAST_SYSTOLIC && second >= LEAST_AMOUNT,
  );
  const areWeeks = separator === '+' && pairs.every(([, second]) => second < DAYS_A_WEEK);
  const arePressures = separator === '/' && pressures.length >= LEAST_SHARE * pairs.length;
  const parts = areWeeks ? ['weeks', 'days'] : arePressures ? ['systolic', 'diastolic'] : ['1', '2'];
  return [
    'pairs of numbers',
    areWeeks || arePressures ? `Split into ${parts.join(' and ')}` : 'Split in two',
    [{ kind: 'split', column: name, separator, into: parts.map(named) }],
  ];
}

export function offerPairs(columns: readonly Column[]): Notice[] {
  let taken: Set<string> | undefined;
  const notices = columns.flatMap((column): Notice[] => {
    if (hasNumbers(column) || column.bookkeeping) return [];
    const named: Namer = (suffix) => {
      taken ??= new Set(columns.map(({ name }) => name));
      let name = `${column.name} ${suffix}`;
      for (let number = 2; taken.has(name); number++) name = `${column.name} ${suffix}_${number}`;
      return name;
    };
    const offer = offerDilution(column, named) ?? offerSplit(column, named);
    if (!offer) return [];
    const [what, label, steps] = offer;
    const example = column.levels.find((level) => PAIR.test(level) || TITRE.test(level)) ?? '';
    const said = (such: string) => `${quote(column.name)}: ${what}${such} were not read as amounts.`;
    const code = what === 'titres' ? 'titres' : 'pairs';
    const choices = [{ label, options: {}, steps }];
    return [
      {
        code,
        message: said(` such as ${quote(example)}`),
        reportMessage: said(''),
        column: column.name,
        choices,
      },
    ];
  });
  return notices.slice(0, MOST_NOTICES);
}
