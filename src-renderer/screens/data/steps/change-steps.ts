import { madeBy, usedBy } from '../../../../src-core/steps/columns-of';
import type { Step } from '../../../../src-core/table/step';
import type { Choice } from '../../../../src-core/table/table';
import { attempt } from '../../../state/bridge.svelte';
import { messages } from '../../../state/messages.svelte';
import { changeOptions } from '../change-options';

export async function addSteps(...steps: Step[]): Promise<void> {
  await attempt('steps:change', { steps });
}

/** A notice's choice: its options and its steps, as one change. */
export async function takeChoice({ options, steps }: Choice): Promise<void> {
  await (steps ? attempt('steps:change', { steps: [...steps], options }) : changeOptions(options));
}

export async function removeStep(steps: readonly Step[], at: number): Promise<void> {
  const made = madeBy(steps[at]);
  const needs = (step: Step) =>
    step.kind === 'describe' ? [] : usedBy(step).filter((name) => made.includes(name));
  const user = steps.findIndex((step, i) => i > at && needs(step).length > 0);
  if (user < 0) await attempt('steps:change', { at, steps: [] });
  else messages.fail(`Step ${user + 1} uses “${needs(steps[user])[0]}”. Change or remove that step first.`);
}
