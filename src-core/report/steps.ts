// What a report says of the data steps: in the flow of rows, in a list, in the methods and in the command.
import type { Plan } from '../analysis/result';
import { type DataTable, textColumns } from '../figures/data-table';
import { countOf, formatCount, listOf } from '../figures/format';
import { madeBy } from '../steps/columns-of';
import type { StepAccount } from '../steps/replay';
import { type Step, type StepRecord, stepToArguments } from '../table/step';
import { type Block, heading, list, paragraph } from './document';

type Prepared = Pick<Plan, 'preparation'>;

export const STEPS_FILE = 'steps.json';

/** A longer command could not be checked by eye, nor given to a shell on Windows. */
const LONGEST_COMMAND = 3000;
const MOST_IN_METHODS = 8;

const lostTo = ({ removed = 0, undecided = 0 }: StepRecord) => removed + undecided;

export const rowsFiltered = ({ preparation }: Prepared): number =>
  (preparation?.records ?? []).reduce((total, record) => total + lostTo(record), 0);

export const columnsComputed = ({ preparation }: Prepared): number =>
  (preparation?.steps ?? []).flatMap(madeBy).length;

/** What a step did to how many rows or cells, if that can be counted. */
export function stepEffect({ removed, undecided = 0, changed }: StepRecord): string {
  if (changed !== undefined) return `${countOf(changed, 'cell')} changed.`;
  if (removed === undefined) return '';
  const open = undecided > 0 ? `, and ${formatCount(undecided)} more for which it could not be decided` : '';
  return `${countOf(removed, 'row')} left out${open}.`;
}

/** Each filter, with its condition as a report may give it. */
function filtersOf({ preparation }: Prepared): { condition: string; record: StepRecord }[] {
  return (preparation?.steps ?? []).flatMap((step, i) => {
    const record = (preparation as StepAccount).records[i];
    if (step.kind !== 'keep') return [];
    return { condition: record.confidential ? `the filter of step ${i + 1}` : step.where.trim(), record };
  });
}

/** The parts of the flow table's first stage. */
export function filterLines(plan: Prepared): [string, number][] {
  return filtersOf(plan).flatMap(
    ({ condition, record: { removed = 0, undecided = 0 } }): [string, number][] => [
      [`Left out: not meeting ${condition}`, removed],
      [`Left out: undecided on ${condition}`, undecided],
    ],
  );
}

export function stepLines({ preparation }: Prepared): string[] {
  return (preparation?.records ?? []).map((record) =>
    [record.text, stepEffect(record), ...(record.warnings ?? []).map(({ message }) => message)]
      .filter(Boolean)
      .join(' '),
  );
}

export function stepBlocks(plan: Prepared): Block[] {
  const lines = stepLines(plan);
  if (lines.length === 0) return [];
  return [
    heading('Data steps', 2),
    paragraph(
      'The file was not changed. These steps were applied to it in this order, and name columns as it does:',
    ),
    list(lines),
  ];
}

/** Which column of the file each label stands for. Takes the result itself, before it is labelled. */
export function labelsSupplement({ labels = [] }: Pick<Plan, 'labels'>): DataTable[] {
  const rows = labels.filter(({ name, title }) => name !== title).map(({ name, title }) => [title, name]);
  const columns = textColumns('In this report', 'In the data');
  return rows.length > 0 ? [{ id: 'labels', title: 'Labels and names', columns, rows }] : [];
}

function derivation(step: Step, { confidential }: StepRecord, { labels }: Pick<Plan, 'labels'>): string[] {
  const titleOf = (name: string) => labels?.find(({ inData }) => inData === name)?.title ?? name;
  if (step.kind === 'compute' && !confidential) return [`${titleOf(step.name)} as ${step.formula.trim()}`];
  return madeBy(step).map(
    (name) => titleOf(name) + ('column' in step ? ` from ${titleOf(step.column)}` : ''),
  );
}

export function stepSentences(plan: Pick<Plan, 'preparation' | 'flow' | 'labels'>): string[] {
  const { steps = [], records = [] } = plan.preparation ?? {};
  const filters = filtersOf(plan);
  const undecided = filters.reduce((total, { record }) => total + (record.undecided ?? 0), 0);
  const derived = steps.flatMap((step, i) => derivation(step, records[i], plan));
  const cells = (...kinds: Step['kind'][]) =>
    records.reduce((total, { kind, changed = 0 }) => total + (kinds.includes(kind) ? changed : 0), 0);
  const changes = (
    [
      [cells('recode'), 'recoded'],
      [cells('fill', 'carry'), 'filled in where blank'],
      [cells('correct'), 'corrected individually'],
    ] as const
  ).flatMap(([count, how]) => (count > 0 ? `${countOf(count, 'value was', 'values were')} ${how}` : []));
  const { rowsRead } = plan.flow;
  return [
    filters.length > 0 &&
      `Of ${countOf(rowsRead + rowsFiltered(plan), 'observation')}, ${formatCount(rowsRead)} met the ${filters.length > 1 ? 'criteria' : 'criterion'} for inclusion (${filters.map(({ condition }) => condition).join('; ')})${undecided > 0 ? `; of the rest, ${formatCount(undecided)} could not be judged` : ''}.`,
    derived.length > 0 && `We derived ${listOf(derived, MOST_IN_METHODS)}.`,
    changes.length > 0 && `Before analysis, ${listOf(changes)}.`,
  ].filter((sentence) => sentence !== false);
}

/** The arguments that repeat the steps. Those that name a patient, or are very long, come from a file. */
export function stepArguments({ preparation }: Prepared): string[] {
  const { steps = [], records = [] } = preparation ?? {};
  const inline = steps.map((step, i) =>
    step.kind === 'correct' && records[i].changed === 0 ? [] : stepToArguments(step),
  );
  const [first] = steps;
  const dictionary = first?.kind === 'describe' && first.file !== undefined && `--dictionary=${first.file}`;
  const ways = [inline.flat(), ...(dictionary ? [[dictionary, ...inline.slice(1).flat()]] : [])];
  const printable = !records.some(({ confidential }) => confidential);
  return (
    ways.find((words) => printable && words.join(' ').length <= LONGEST_COMMAND) ?? ['--steps', STEPS_FILE]
  );
}

/** What the command needs beside the data. */
export function stepsFileNote(words: readonly string[]): Block[] {
  if (!words.includes(STEPS_FILE)) return [];
  return [
    paragraph(
      `The data steps name a patient, or are too long to print. Save them as ${STEPS_FILE} from the app’s list of steps, or with nvsd prepare --save-steps.`,
      'note',
    ),
  ];
}
