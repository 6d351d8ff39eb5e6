// What a column may be as an outcome, for someone who has just picked it. Unlike guess.ts, this may be wrong in the
// open: it only proposes settings, with its reason.
import { mean, quantile } from '../../math/vectors';
import { findColumn } from '../../table/find-column';
import type { Column, NumberColumn, Table } from '../../table/table';
import type { KindName } from '../outcome';
import { listNames } from '../phrases';
import { findFollowUps, type FollowUp, pairOf, statusMeanings, type StatusMeanings } from './follow-up';
import { hintsOf, kindByName } from './names';
import { fewValues } from './values';

/** So few whole numbers may as well be grades or codes. */
const FEW = 12;
const MOST_LISTED = 25;

/** Each kind in plain words. */
export const KIND_TEXTS: Readonly<Record<KindName, { label: string; help: string }>> = {
  continuous: { label: 'An amount', help: 'Such as a weight or a score, whose average means something.' },
  binary: { label: 'Yes or no', help: 'Such as having a disease or not, or being alive at a fixed time.' },
  survival: { label: 'Time until an event', help: 'Survival: who has the event, and how soon.' },
  ordinal: {
    label: 'Grades in an order',
    help: 'Such as mild, moderate, severe. The steps need not be equal.',
  },
  classes: { label: 'Categories in no order', help: 'Such as subtypes or diagnoses.' },
  count: { label: 'A count', help: 'How often something happened, such as admissions.' },
};

interface Guess {
  /** What it could be. With only one, there is nothing to ask. */
  readonly kinds: readonly KindName[];
  readonly guess: KindName;
  readonly reason: string;
  /** What an analysis takes it for where the settings name no kind. */
  readonly unset: KindName;
}

export interface OutcomeReading extends Guess {
  readonly name: string;
  /** Empty if there are many. */
  readonly values: readonly { readonly value: string; readonly rows: number }[];
  /** What its values would mean as a status. */
  readonly meanings: StatusMeanings;
  /** Present if it looks like one half of a time and a status. */
  readonly followUp?: Pick<FollowUp, 'time' | 'status' | 'meanings'> & { readonly reason: string };
}

function guessWords(column: Column, values: readonly string[]): Guess {
  const known = { kinds: ['classes', 'ordinal', 'survival'], unset: 'classes' } as const;
  return 'codes' in column && column.order === 'scale'
    ? { ...known, guess: 'ordinal', reason: `Its words rise from “${values[0]}” to “${values.at(-1)}”.` }
    : { ...known, guess: 'classes', reason: 'It holds words with no evident order.' };
}

function guessNumbers(column: NumberColumn): Guess {
  const unset = 'continuous';
  const sorted = column.values.filter((value) => !Number.isNaN(value)).sort();
  const amount = { kinds: [unset], unset, guess: unset, reason: 'It holds many different numbers.' } as const;
  if (sorted.length === 0 || !sorted.every(Number.isInteger)) return amount;

  const [min, max, distinct] = [sorted[0], sorted[sorted.length - 1], new Set(sorted).size];
  const named = kindByName(column);
  const tailed = min >= 0 && min <= 1 && max > 3 * Math.max(mean(sorted), quantile(sorted, 0.5));
  const few = distinct <= FEW;
  if (!few && !tailed && !(named?.kind === 'count' && min >= 0)) return amount;

  const kinds: KindName[] = [
    unset,
    ...(distinct <= MOST_LISTED ? (['ordinal'] as const) : []),
    ...(few ? (['classes', 'survival'] as const) : []),
    ...(min >= 0 ? (['count'] as const) : []),
  ];
  const holds = `It holds ${few ? `only ${distinct} ` : ''}whole numbers, from ${min} to ${max}`;
  const guessed = (guess: KindName, reason: string) => ({ kinds, unset, guess, reason }) as const;
  if (few && hintsOf(column).status) return guessed('classes', `${holds}, and is named like a status.`);
  if (named && kinds.includes(named.kind) && (few || named.kind === 'count'))
    return guessed(named.kind, `${holds}, and its name says “${named.word}”.`);
  if (few) return guessed('ordinal', `${holds}, so they are taken as grades.`);
  return min === 0 && !named && quantile(sorted, 0.25) <= 2
    ? guessed('count', `${holds}, most of them small.`)
    : guessed(unset, `${holds}.`);
}

function whyFollowUp({ time, status, named, pattern }: FollowUp): string {
  const pair = `${listNames([time])} looks like a follow-up time, and ${listNames([status])} like how it ended`;
  const data = 'some rows end early, while the rest run on';
  if (!named) return `${pair}: ${data}.`;
  return `${pair}, going by their names${pattern.strength === 'none' ? '' : ` and by the data: ${data}`}.`;
}

export function readOutcomeColumn(table: Table, name: string): OutcomeReading {
  const column = findColumn(table, name, 'to use as the outcome');
  const { values = [], counts = [] } = fewValues(column, MOST_LISTED) ?? {};
  const pair = pairOf(findFollowUps(table, name), name);
  const guess: Guess =
    values.length === 2
      ? { kinds: ['binary', 'survival'], unset: 'binary', guess: 'binary', reason: 'It has two values.' }
      : 'values' in column
        ? guessNumbers(column)
        : guessWords(column, values);
  return {
    name,
    ...guess,
    values: values.map((value, k) => ({ value, rows: counts[k] })),
    meanings: pair?.status === name ? pair.meanings : statusMeanings(column),
    ...(pair && {
      followUp: { time: pair.time, status: pair.status, meanings: pair.meanings, reason: whyFollowUp(pair) },
    }),
  };
}
