import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { writeFileAtomic } from '../files/atomic';
import { idSchema } from '../projects/project';
import { log } from './log';

const MOST_RECENT = 10;

const boundsSchema = z.object({
  x: z.int(),
  y: z.int(),
  width: z.int().min(1),
  height: z.int().min(1),
  maximised: z.boolean(),
});
export type Bounds = z.output<typeof boundsSchema>;

/** Whatever is damaged or missing falls back to its default. */
const preferencesSchema = z.object({
  theme: z.enum(['system', 'light', 'dark']).catch('system'),
  /** The megabytes that a job may use. */
  memory: z.int().min(1).optional().catch(undefined),
  bounds: boundsSchema.optional().catch(undefined),
  recent: z.array(z.object({ id: idSchema, path: z.string(), openedAt: z.number() })).catch([]),
});
type Values = z.output<typeof preferencesSchema>;

export class Preferences {
  values: Values;
  /** Settles when every change so far is on disk. */
  written = Promise.resolve();

  constructor(private readonly path: string) {
    try {
      this.values = preferencesSchema.parse(JSON.parse(readFileSync(path, 'utf8')));
    } catch {
      this.values = preferencesSchema.parse({});
    }
  }

  change(changes: Partial<Values>): void {
    this.values = { ...this.values, ...changes };
    this.written = this.written
      .then(() => writeFileAtomic(this.path, JSON.stringify(this.values)))
      .catch(() => log('The preferences could not be written'));
  }

  remember(path: string): void {
    const others = this.values.recent.filter((file) => file.path !== path);
    this.change({
      recent: [{ id: randomUUID(), path, openedAt: Date.now() }, ...others].slice(0, MOST_RECENT),
    });
  }

  forget(id: string): void {
    this.change({ recent: this.values.recent.filter((file) => file.id !== id) });
  }
}
