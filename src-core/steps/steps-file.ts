// Steps as JSON, to carry them from one project or command to another.
import { decodeText } from '../table/decode-text';
import { checkSteps, type Step } from '../table/step';
import type { SourceFile } from '../table/table';
import { InputError } from '../work/errors';

export const stepsToJson = (steps: readonly Step[]): string => `${JSON.stringify(steps, null, 2)}\n`;

/** A list of steps, or one. `source` names where the text came from. */
export function parseSteps(text: string, source: string): Step[] {
  try {
    const value: unknown = JSON.parse(text);
    return checkSteps(Array.isArray(value) ? value : [value]);
  } catch (error) {
    if (error instanceof InputError) throw new InputError(`${source}: ${error.message}`);
    if (!(error instanceof SyntaxError)) throw error;
    throw new InputError(
      `${source} is not valid JSON. Steps are written as in: [{ "kind": "keep", "where": "age >= 18" }]`,
    );
  }
}

export const readSteps = ({ name, bytes }: SourceFile): Step[] => parseSteps(decodeText(bytes), name);
