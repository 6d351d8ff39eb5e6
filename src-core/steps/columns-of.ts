import type { Step } from '../table/step';
import { FormulaError } from './formula/error';
import { namesIn } from './formula/parse';

/** The new columns of a step. */
export function madeBy(step: Step): string[] {
  if (step.kind === 'compute') return [step.name];
  if (step.kind === 'split') return step.into.filter((name) => name !== null);
  const into = step.kind === 'bands' || step.kind === 'recode' ? step.into : undefined;
  return into === undefined || ('column' in step && into === step.column) ? [] : [into];
}

/** The columns that a step reads or changes. A formula with a mistake names none, and fails when its turn comes. */
export function usedBy(step: Step): string[] {
  if ('column' in step) return [step.column];
  if (step.kind === 'describe') return step.columns.map(({ name }) => name);
  if (step.kind === 'fill') return step.columns;
  if (step.kind === 'carry') return [...step.columns, step.by];
  try {
    return namesIn(step.kind === 'keep' ? step.where : step.formula);
  } catch (error) {
    if (error instanceof FormulaError) return [];
    throw error;
  }
}

/** The columns of the file that these come from. */
export function inputsFor(names: readonly string[], steps: readonly Step[] = []): string[] {
  const needed = new Set(names);
  for (const step of [...steps].reverse()) {
    const made = madeBy(step).filter((name) => needed.delete(name));
    if (made.length > 0) for (const name of usedBy(step)) needed.add(name);
  }
  return [...needed];
}
