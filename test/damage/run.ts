// Damages every binary fixture again and again. Each try must end in a result or an InputError, within a memory cap.
// A process of its own, so that its memory is its own. For a longer search, or with further files:
//   npx tsx test/damage/run.ts --tries 5000 --seed 2 [--only PATTERN] [FILE...]
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { InputError } from '../../src-core/work/errors';
import { damaged, damageTo } from './damage';
import { subjects, tableFile, type Subject } from './subjects';

const MEGABYTE = 2 ** 20;
/** What one try may ask for outside the heap, whether or not it touches it, and what the process may ever hold. */
const [MOST_ASKED, MOST_HELD] = [128 * MEGABYTE, 768 * MEGABYTE];

const { values: flags, positionals: further } = parseArgs({
  options: {
    tries: { type: 'string', default: '40' },
    seed: { type: 'string', default: '1' },
    only: { type: 'string', default: '' },
  },
  allowPositionals: true,
});

async function search({ name, whole, open }: Subject) {
  await open(whole);
  const outcomes = { name, read: 0, refused: 0, slowest: { milliseconds: 0, damage: {} } };
  const property = fc.asyncProperty(damageTo(whole), async (damage) => {
    const [before, start] = [process.memoryUsage().arrayBuffers, performance.now()];
    try {
      await open(damaged(whole, damage));
      outcomes.read++;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      outcomes.refused++;
    }
    const milliseconds = Math.round(performance.now() - start);
    if (milliseconds > outcomes.slowest.milliseconds) outcomes.slowest = { milliseconds, damage };
    assert(process.memoryUsage().arrayBuffers - before < MOST_ASKED, 'Too much memory was asked for.');
    assert(process.resourceUsage().maxRSS * 1024 < MOST_HELD, 'Too much memory was held.');
  });
  const options = { numRuns: Number(flags.tries), seed: Number(flags.seed), endOnFailure: true };
  const { failed, counterexample, errorInstance } = await fc.check(property, options);
  return failed ? { ...outcomes, fault: String((errorInstance as Error).stack), counterexample } : outcomes;
}

const folder = mkdtempSync(join(tmpdir(), 'nvsd-damage-'));
try {
  for (const subject of [
    ...subjects(folder),
    ...further.map((path) => tableFile(path, readFileSync(path))),
  ]) {
    if (new RegExp(flags.only).test(subject.name)) console.log(JSON.stringify(await search(subject)));
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
