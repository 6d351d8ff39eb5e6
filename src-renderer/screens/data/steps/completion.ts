// What the formula editor offers for the word that is being typed.
import { FUNCTIONS } from '../../../../src-core/steps/formula/functions';
import { writeName } from '../../../../src-core/steps/formula/tokens';
import type { ColumnHeading } from '../../../../src-main/app/contract';
import { kindText } from '../../../components/column-kinds';
import { searchColumns } from '../../../components/column-search';

const MOST_OFFERS = 8;

export interface Offer {
  readonly shown: string;
  readonly note: string;
  /** The formula with it, and where the caret then stands. */
  readonly formula: string;
  readonly caret: number;
}

/** Whole texts and bracketed names, so that what is left at the end is the word under the caret. */
const CLOSED = /"[^"]*"|'[^']*'|\[[^\]]*\]/g;

export function offersAt(formula: string, caret: number, columns: readonly ColumnHeading[]): Offer[] {
  const before = formula.slice(0, caret).replace(CLOSED, (closed) => ' '.repeat(closed.length));
  const [typed] = /\[.*$|["'].*$|(?<![\p{L}\p{N}_.])[\p{L}_][\p{L}\p{M}\p{N}_.]*$/su.exec(before) ?? [];
  if (typed === undefined || /^["']|^(and|or|not|in)$/i.test(typed)) return [];

  const head = formula.slice(0, caret - typed.length);
  const tail = formula.slice(caret).replace(typed.startsWith('[') ? /^\]/ : /^[\p{L}\p{N}_.]*/u, '');
  const offer = (text: string, shown: string, note: string): Offer => ({
    shown,
    note,
    formula: head + text + tail,
    caret: head.length + text.length,
  });
  const functions = [...FUNCTIONS]
    .filter(([name]) => name.startsWith(typed.toLowerCase()))
    .map(([name, { takes, help }]) => offer(`${name}(`, `${name}(${takes})`, help));
  const names = searchColumns(columns, typed.replace(/^\[/, ''))
    .slice(0, MOST_OFFERS)
    .map((column) => offer(writeName(column.name), column.name, column.label ?? kindText(column)));
  // A name that is complete needs no offer, and Enter then belongs to the form.
  if (names[0]?.formula === formula) return [];
  const startsAlike = ({ shown }: Offer) => shown.toLowerCase().startsWith(typed.toLowerCase());
  return [...names.filter(startsAlike), ...functions, ...names.filter((name) => !startsAlike(name))].slice(
    0,
    MOST_OFFERS,
  );
}
