import type { Step } from '../step';
import type { Column, LevelColumn, Notice } from '../table';
import { counted, listed, quote, quoted } from '../wording';

/** Shorter words that differ in a letter are other words, such as "left" and "lift". Two swapped letters need less. */
const SHORTEST = { changed: 5, swapped: 4 };
/** A slip is at most this frequent, against the word that was meant. */
const MOST_SLIPS = 1 / 3;
const MOST_LEVELS = 50;
const MOST_SEPARATE = 8;
const MOST_COLUMNS = 100;

const SHORT_FORMS = new Map(
  Object.entries({ m: 'male', f: 'female', y: 'yes', n: 'no', pos: 'positive', neg: 'negative' }),
);
/** Different things that are one letter apart. */
const LOOKALIKES =
  /^(?:a[bd]duct|m[ai]cro|il[ei]um|[ae]fferent|[ai]n?version|e[cx]to|en[dt]o|i[cr]eland|[ivx]+[a-d]?$)/;

/** Without accents, and without the punctuation that says nothing. Signs, and what stands between digits, stay. */
const wordsOf = (level: string) =>
  level
    .toLowerCase()
    .normalize('NFKD')
    .replace(/(?<=\p{Script=Latin})\p{M}/gu, '')
    .replace(
      /(?<=\p{L})[-/](?=\p{L}{2})|[.,;:_](?!\d)|(?<=\p{L})[.,;:_]|["`´]|(?<=\p{L})['’](?=\p{L})/gu,
      ' ',
    )
    .split(' ')
    .filter(Boolean);

/** One letter more, less or other, or two swapped; never the first, which makes "atypical" of "typical". */
function isSlip(a: string, b: string): boolean {
  if (
    !/^[a-z\p{Script=Cyrillic}\p{Script=Greek}]+$/u.test(a + b) ||
    (LOOKALIKES.test(a) && LOOKALIKES.test(b))
  )
    return false;
  const [short, long] = a.length <= b.length ? [a, b] : [b, a];
  let at = 0;
  while (at < short.length && short[at] === long[at]) at++;
  if (at === 0) return false;
  const swapped = long.slice(0, at) + long.charAt(at + 1) + long.charAt(at) + long.slice(at + 2);
  if (short === swapped) return long.length >= SHORTEST.swapped;
  const rest = short.slice(short.length === long.length ? at + 1 : at);
  // "TypeA" and "TypeB".
  const isSuffix = short.length === long.length && at === long.length - 1;
  return long.length >= SHORTEST.changed && !isSuffix && rest === long.slice(at + 1);
}

function areAlike(rare: readonly string[], common: readonly string[], isRare: boolean): boolean {
  const [a, b] = [rare.join(''), common.join('')];
  if (a === b)
    return a !== '' && String(rare.join(' ').match(/\d+/g)) === String(common.join(' ').match(/\d+/g));
  if (SHORT_FORMS.get(a) === b || SHORT_FORMS.get(b) === a) return true;
  const differing = [...rare.keys()].filter((i) => rare[i] !== common[i]);
  return (
    isRare &&
    rare.length === common.length &&
    differing.length === 1 &&
    isSlip(rare[differing[0]], common[differing[0]])
  );
}

/** Each category that looks like a commoner one, with that one. */
function findPairs({ codes, levels }: LevelColumn): [from: string, to: string][] {
  const words = levels.map(wordsOf);
  const mayPair = words.some((a, i) => words.some((b, j) => i > j && areAlike(a, b, true)));
  if (!mayPair) return [];
  const uses = new Int32Array(levels.length);
  for (const code of codes) if (code >= 0) uses[code]++;
  const kept: number[] = [];
  return [...levels.keys()]
    .sort((a, b) => uses[b] - uses[a])
    .flatMap((level): [string, string][] => {
      const isRare = (other: number) =>
        uses[level] <= Math.max(MOST_SLIPS * uses[other], Math.min(1, uses[other] - 1));
      // Capitals alone are apart only where they mean something, or where the user keeps them so.
      const isCase = (other: number) => levels[level].toLowerCase() === levels[other].toLowerCase();
      const meant = kept.find(
        (other) => !isCase(other) && areAlike(words[level], words[other], isRare(other)),
      );
      if (meant === undefined) kept.push(level);
      return meant === undefined ? [] : [[levels[level], levels[meant]]];
    });
}

/** A long category is quoted from the word at which it differs. */
function describePair([from, to]: readonly [string, string]): string {
  const [a, b] = [from.split(' '), to.split(' ')];
  const start = a.length > 4 ? Math.max(0, a.findIndex((word, i) => word !== b[i]) - 1) : 0;
  const show = (words: string[]) => quote((start > 0 ? '… ' : '') + words.slice(start).join(' '));
  return `${show(a)} beside ${show(b)}`;
}

export function offerMerges(columns: readonly Column[]): Notice[] {
  const found = columns.flatMap((column) => {
    const isTyped = column.kind === 'categorical' && !column.aliases;
    const pairs =
      isTyped && !column.bookkeeping && column.levels.length <= MOST_LEVELS ? findPairs(column) : [];
    if (pairs.length === 0) return [];
    const changes = pairs.map(([from, to]) => ({ from: [from], to }));
    return [
      { name: column.name, pairs, step: { kind: 'recode', column: column.name, changes } satisfies Step },
    ];
  });
  const notice = (some: typeof found): Notice => {
    const names = some.map(({ name }) => name);
    const subject =
      some.length > 1 ? `${counted(some.length, 'column')} (${quoted(names)})` : quote(names[0]);
    const said = `${subject}: categories that are nearly the same were kept apart`;
    const pairs = some.flatMap((one) => one.pairs);
    const label = pairs.length > 1 ? 'Merge each into the commoner one' : 'Merge them';
    return {
      code: 'near-categories',
      message: `${said}: ${listed(pairs.map(describePair))}.`,
      reportMessage: `${said}.`,
      ...(some.length > 1 ? { columns: names } : { column: names[0] }),
      choices: [{ label, options: {}, steps: some.map(({ step }) => step) }],
    };
  };
  return found.length > MOST_SEPARATE
    ? [notice(found.slice(0, MOST_COLUMNS))]
    : found.map((one) => notice([one]));
}
