import { type Command, Option } from 'commander';
import { madeBy, usedBy } from '../../src-core/steps/columns-of';
import { readDictionary } from '../../src-core/steps/dictionary';
import { parseSteps, readSteps } from '../../src-core/steps/steps-file';
import type { Step } from '../../src-core/table/step';
import { InputError } from '../../src-core/work/errors';
import { loadFile } from '../files/source';

type StepFlag = 'where' | 'compute' | 'step' | 'steps' | 'dictionary';

interface Given {
  readonly flag: StepFlag;
  readonly text: string;
}

/** What commander parsed. Every one of these flags holds the same list, which keeps their order. */
export type StepFlags = Readonly<Partial<Record<StepFlag, readonly Given[]>>>;

const FLAGS: readonly (readonly [StepFlag, takes: string, help: string])[] = [
  ['where', 'formula', `keep only these rows, as in 'sex == "f" and age >= 18'`],
  ['compute', 'name=formula', `add a column, as in 'bmi=weight / (height / 100)^2'`],
  ['dictionary', 'file', 'labels, units and categories, from a table or REDCap’s data dictionary'],
  ['steps', 'file', 'the steps of a JSON file'],
  ['step', 'json', 'one step, written as in that file'],
];

export function addStepOptions(command: Command): Command {
  const given: Given[] = [];
  for (const [flag, takes, help] of FLAGS) {
    const option = new Option(`--${flag} <${takes}>`, help).argParser((text) => {
      given.push({ flag, text });
      return given;
    });
    command.addOption(option.helpGroup('Preparing the data, in the order given:'));
  }
  return command;
}

const givenIn = (flags: StepFlags) => FLAGS.map(([flag]) => flags[flag]).find(Boolean) ?? [];

/** The files that the steps come from, which no output may overwrite. */
export const stepFilesOf = (flags: StepFlags): string[] =>
  givenIn(flags).flatMap(({ flag, text }) => (flag === 'steps' || flag === 'dictionary' ? text : []));

function computeStep(text: string): Step {
  const [, bracketed, plain, formula] = /^\s*(?:\[([^\]]+)\]\s*|([^=]+))=(?!=)(.*)$/s.exec(text) ?? [];
  const name = bracketed ?? plain?.trim();
  if (!name || /[<>!]$/.test(name)) throw new InputError(`--compute takes NAME=FORMULA, not "${text}".`);
  return { kind: 'compute', name, formula };
}

async function stepsOf({ flag, text }: Given): Promise<Step[]> {
  if (flag === 'where') return [{ kind: 'keep', where: text }];
  if (flag === 'compute') return [computeStep(text)];
  if (flag === 'step') return parseSteps(text, '--step');
  const file = await loadFile(text);
  return flag === 'steps' ? readSteps(file) : [readDictionary(file)];
}

/** Dictionaries come first, and a filter waits for the columns that it names. */
export async function stepsFromFlags(flags: StepFlags): Promise<Step[]> {
  const given = givenIn(flags);
  const steps: Step[] = [];
  for (const isDictionary of [true, false])
    for (const one of given)
      if ((one.flag === 'dictionary') === isDictionary) steps.push(...(await stepsOf(one)));

  const turnOf = (step: Step, own: number) => {
    const used = step.kind === 'keep' ? usedBy(step) : [];
    return Math.max(
      own,
      0.5 + steps.findLastIndex((other) => madeBy(other).some((name) => used.includes(name))),
    );
  };
  return steps
    .map((step, i) => ({ step, turn: turnOf(step, i) }))
    .sort((a, b) => a.turn - b.turn)
    .map(({ step }) => step);
}
