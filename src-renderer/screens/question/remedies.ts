// What the window offers beside a warning. Each remedy is one change, which can be undone.
import type { Caution, Plan } from '../../../src-core/analysis/result';
import { formatPercent } from '../../../src-core/figures/format';
import { listNames } from '../../../src-core/outcomes/phrases';
import { mergeReadOptions, type ReadOptions } from '../../../src-core/table/options';
import type { ColumnDescription, Step } from '../../../src-core/table/step';
import type { Notice } from '../../../src-core/table/table';
import type { DraftSettings } from '../../../src-main/projects/project';
import { isSuspectedCode } from '../data/suspected-codes';
import { mending } from './outcome-choices';

export interface Remedy {
  readonly label: string;
  readonly settings?: Partial<DraftSettings>;
  readonly steps?: Step[];
  readonly options?: ReadOptions;
}

/** A column that lacks more would be mostly filled in, and its effect mostly made up. */
const MOST_FILLED = 0.5;

const describing = (
  label: string,
  names: readonly string[],
  change: Omit<ColumnDescription, 'name'>,
): Remedy => ({
  label,
  steps: [{ kind: 'describe', columns: names.map((name) => ({ name, ...change })) }],
});

function examining({ flow }: Pick<Plan, 'flow'>): Remedy[] {
  const shares = flow.dropped.flatMap(({ missing }) => (missing ? missing / flow.rowsAnalysed : []));
  const within = shares.filter((share) => share <= MOST_FILLED);
  if (within.length === 0) return [];
  // With room to spare, since a fold of the rows may lack a little more.
  const maxMissing = Math.ceil(20 * within.reduce((a, b) => Math.max(a, b)) + 1) / 20;
  const which = shares.length === 1 ? 'it' : 'them';
  const all = shares.every((share) => share <= maxMissing);
  const label = all
    ? `Examine ${which} anyway`
    : `Examine those that lack up to ${formatPercent(maxMissing)}`;
  return [{ label, settings: { maxMissing } }];
}

/** `caution` and `plan` must hold names, not labels. */
export function remediesFor(
  { code, columns = [], remedy }: Caution,
  plan: Pick<Plan, 'flow'>,
  settings: DraftSettings,
): Remedy[] {
  if (remedy) return [mending(settings, remedy)];
  if (code === 'not-validated') return [{ label: 'Run it with validation', settings: { validate: true } }];
  const one = columns.length === 1;
  if (code === 'skewed-outcome')
    return [{ label: 'Analyse its logarithm', settings: { outcomeScale: 'log' } }];
  if (code === 'skewed-predictors') return [describing('Use a logarithmic axis', columns, { axis: 'log' })];
  if (code === 'dropped-for-missing') return examining(plan);
  if (code !== 'looks-like-codes') return [];
  const categories = (label: string, names: readonly string[]) =>
    describing(label, names, { kind: 'categorical' });
  return [
    ...(one
      ? [categories('Treat it as categories', columns)]
      : columns.slice(0, 4).map((name) => categories(`Treat ${name} as categories`, [name]))),
    describing(one ? 'It is an amount' : 'They are amounts', columns, { kind: 'numeric' }),
  ];
}

/** Before a run, the candidates that it would pass over. */
export function droppedForGaps({ flow }: Pick<Plan, 'flow'>): Caution[] {
  const columns = flow.dropped.filter(({ reason }) => reason === 'missing').map(({ name }) => name);
  const message = `${listNames(columns)} will not be examined, for lacking too many values. Gaps can be filled in from similar rows, which weakens an effect.`;
  return examining({ flow }).length > 0 ? [{ code: 'dropped-for-missing', message, columns }] : [];
}

/** Every suspected code at once: as missing, or as a real value, which ends the warning for good. */
export function codeRemedies(notices: readonly Notice[]): Remedy[] {
  const choices = notices.filter(isSuspectedCode).flatMap((notice) => notice.choices ?? []);
  return (
    [
      ['Treat them as missing', /as missing/],
      ['They are real values', /real value/],
    ] as const
  ).flatMap(([label, wording]) => {
    const alike = choices.filter((choice) => wording.test(choice.label));
    const options = alike.map((choice) => choice.options).reduce(mergeReadOptions, {});
    return alike.length > 0 ? { label, options, steps: alike.flatMap(({ steps = [] }) => steps) } : [];
  });
}
