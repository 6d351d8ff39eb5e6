import type { z } from 'zod';
import { InputError } from '../../work/errors';

/** Gives the name by which the user knows a setting, for error messages. */
export type NameOf = (name: string) => string;

/** Fills in a design's defaults, or says which setting is at fault. */
export function parseDesign<Design>(schema: z.ZodType<Design>, input: unknown, nameOf: NameOf): Design {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  const subject = path.length > 0 ? nameOf(String(path[0])) : 'The design';
  throw new InputError(`${subject} has a value that cannot be used. ${message}.`);
}
