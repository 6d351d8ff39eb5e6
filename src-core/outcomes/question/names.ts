// What the name of a column says about follow-up. A name is only a hint, which follow-up.ts weighs with the data.
import type { Column } from '../../table/table';

type Named = Pick<Column, 'name' | 'label'>;

const anyOf = (words: string) => new RegExp(`^(?:${words.trim().split(/\s+/).join('|')})$`);

const TIME = anyOf(`
  times? t tm days? weeks? wks? months? mos? mths? years? yrs? hours duration interval length period stop exit
  zeit tage wochen monate jahre temps jours mois delai duree tiempo tempo dias meses anos giorni mesi tijd dagen`);
const FOLLOW_UP = anyOf(`
  surv survival follow followup followed fu fup lenfol os pfs dfs rfs efs dss dfi pfi dmfs css ttp ttf tte aval
  contact seen observation uberleben\\w* nachbeobachtung\\w* survie suivi supervivencia seguimiento sopravvivenza
  sobrevida overleving`);
const STATUS = anyOf(`
  status stat fstat events? evt cens censor\\w* cnsr vital outcome endpoint delta fail\\w* indicator ind flag
  ereignis evenement evento estado etat statut`);
const EVENT = anyOf(`
  deaths? dead died dth deceased mortality mort expired alive survived living relapsed? recur\\w* progress\\w*
  tod verstorben deces muerte fallecido obito decesso overleden rezidiv recidiva? rechute`);
const FILLER = anyOf(`
  to of in at the until till up last any all cause overall free disease specific total patient since from after
  is has yn f risk de bis`);
/** A time with one of these was over before follow-up began, or is no follow-up at all. */
const NOT_FOLLOW_UP = anyOf(`
  age birth life gestation\\w* pack education school\\w* smok\\w* symptoms? onset pro prothrombin thromboplastin
  clotting bleeding diag wait\\w* op operat\\w* bypass clamp isch\\w* reaction sleep exercise door prior previous
  before pre history per start entry`);
const START = anyOf('start entry enter begin left');
/** Where 1 means that nothing happened. */
const NO_EVENT = anyOf('cnsr censored alive survived living');

/** `rfstime`, `tstop` and `daysToDeath` all come apart. */
function wordsOf(text: string): string[] {
  return text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/(?<=[a-z])(time|days|months|years|zeit|status|stat|cens|event)(?![a-z])/g, ' $1')
    .replace(/(?<![a-z])(time|surv(?!iv|ie|ey)|t(?=start|stop|death))(?=[a-z]{2})/g, '$1 ')
    .split(/[^a-z]+/)
    .filter((word) => word !== '');
}

export interface NameHints {
  /** 3: says that it is a follow-up. 2: is a time, and says no more. 1: is the time of something. */
  readonly time: number;
  /** Says that it holds how follow-up ended, and no more. */
  readonly status: boolean;
  /** What it is the time or the status of: `pfs` in both `pfs_months` and `pfs_event`. */
  readonly subject: readonly string[];
  readonly start: boolean;
  /** Whether its 1 stands for no event. `either` for `cens`, which is used both ways. */
  readonly reversed: boolean | 'either';
}

function timeHint(words: readonly string[]): number {
  if (words.some((word) => NOT_FOLLOW_UP.test(word))) return 0;
  const rest = words.filter((word) => !TIME.test(word) && !FILLER.test(word));
  const timed = words.some((word) => TIME.test(word));
  const onlyEnds = rest.every((word) => [FOLLOW_UP, EVENT, STATUS].some((kind) => kind.test(word)));
  // `bmi_followup` is a measurement at a later visit.
  if (rest.some((word) => FOLLOW_UP.test(word))) return timed || onlyEnds ? 3 : 0;
  if (!timed) return 0;
  if (rest.length > 0) return onlyEnds ? 3 : 1;
  // In the singular these are places in the calendar.
  return words.every((word) => /^(day|week|month|year|period|length)$/.test(word)) ? 1 : 2;
}

/** The thousands of probes of an array differ only in their digits, which say nothing. */
const lately = new Map<string, NameHints>();

function hintsIn(text: string): NameHints {
  const pattern = text.replace(/\d+/g, '0');
  if (lately.size > 1000) lately.clear();
  const hints = lately.get(pattern) ?? findHints(pattern);
  lately.set(pattern, hints);
  return hints;
}

function findHints(text: string): NameHints {
  const words = wordsOf(text);
  const own = words.filter((word) => !TIME.test(word) && !FILLER.test(word));
  const says = (kind: RegExp) => words.some((word) => kind.test(word));
  return {
    time: timeHint(words),
    status: own.length > 0 && own.every((word) => [STATUS, EVENT, FOLLOW_UP].some((kind) => kind.test(word))),
    subject: own.filter((word) => !STATUS.test(word) && !START.test(word)),
    start: says(START),
    reversed: says(NO_EVENT) || (says(/^(cens|censor|censoring|surv|survival)$/) && 'either'),
  };
}

/** From the name, or from the label where that says more. */
export function hintsOf({ name, label }: Named): NameHints {
  const own = hintsIn(name);
  if (label === undefined) return own;
  const told = hintsIn(label);
  return told.time > own.time || (told.status && !own.status) ? told : own;
}

/** Whether a time and a status are of the same thing. An initial will do for a known event: `dtime` and `death`. */
export function sameSubject(time: NameHints, status: NameHints): boolean {
  const alike = (a: string, b: string) =>
    a === b || (b.startsWith(a) && (a.length > 2 || status.status)) || (a.startsWith(b) && b.length > 2);
  return (
    time.subject.length > 0 &&
    time.subject.length === status.subject.length &&
    time.subject.every((word, i) => alike(word, status.subject[i]))
  );
}

const KIND_WORDS = [
  [
    'ordinal',
    anyOf('grade stage severity scale score rating likert mrs rankin nyha ecog asa gos gose pain level'),
  ],
  ['count', anyOf('counts? visits admissions episodes exacerbations seizures falls attacks lesions')],
  ['classes', anyOf('type subtype class category group diagnosis histology species cause cluster')],
] as const;

/** The kind of outcome that a column of whole numbers is named like, and the word that says so. */
export function kindByName({ name, label = '' }: Named) {
  const words = wordsOf(`${name} ${label}`);
  for (const [kind, pattern] of KIND_WORDS) {
    const word = words.find((each) => pattern.test(each));
    if (word) return { kind, word };
  }
  return /^(n|no|num|number)$/.test(words[0]) ? ({ kind: 'count', word: words[0] } as const) : undefined;
}
