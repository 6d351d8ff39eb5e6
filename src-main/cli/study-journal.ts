// A study's record on disk: a line that says which study it is, then a line for each finished trial.
import { createHash } from 'node:crypto';
import { appendFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { flagOf } from '../../src-core/analysis/flags';
import type { StudyDesign } from '../../src-core/study/grid/design';
import { armsOf } from '../../src-core/study/grid/layout';
import { type Trial, trialSchema } from '../../src-core/study/grid/trial';
import type { Loadings } from '../../src-core/study/simulate';
import { VERSION } from '../../src-core/version';
import { InputError } from '../../src-core/work/errors';
import { writeOutputs } from '../export/destination';
import { errorCode, explainFileError } from '../files/file-error';

const JOURNAL = 'journal.jsonl';

const headerSchema = z.object({
  version: z.string(),
  source: z.string(),
  design: z.record(z.string(), z.unknown()),
});
type Header = z.output<typeof headerSchema>;

export interface Journal {
  readonly finished: readonly Trial[];
  /** Trials that are on record but cannot be read, such as one cut off by a power cut. They are run again. */
  readonly damaged: number;
  record(trial: Trial): void;
}

function fingerprint(source: Loadings | undefined): string {
  if (!source) return 'synthetic';
  return source.reduce((hash, vector) => hash.update(vector), createHash('sha256')).digest('hex');
}

function parseLine<Value>(schema: z.ZodType<Value>, line: string): Value | undefined {
  try {
    return schema.parse(JSON.parse(line));
  } catch {
    return undefined;
  }
}

async function readLines(path: string): Promise<string[]> {
  try {
    return (await readFile(path, 'utf8')).split('\n').filter((line) => line.trim() !== '');
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return [];
    throw explainFileError(error, 'read', path);
  }
}

/** Why the recorded trials cannot stand beside new ones. */
function mismatch(recorded: Header | undefined, current: Header): string | undefined {
  if (!recorded) return `a ${JOURNAL} that is no study’s record`;
  if (recorded.version !== current.version)
    return `a study by NVSD ${recorded.version}, whose results may differ`;
  const changes = Object.entries(current.design).flatMap(([name, value]) =>
    String(recorded.design[name]) === String(value) ? [] : `${flagOf(name)} ${String(recorded.design[name])}`,
  );
  if (recorded.source !== current.source) {
    changes.push(`${recorded.source === 'synthetic' ? 'no' : 'another'} --correlation-from`);
  }
  if (changes.length === 0) return undefined;
  return `a different study, which had ${changes.join(' and ')}. Repeat its options to continue it`;
}

/** Starts the folder's record, or continues it. Only the number of repeats may differ from the recorded design. */
export async function openJournal(folder: string, study: StudyDesign, source?: Loadings): Promise<Journal> {
  const path = join(folder, JOURNAL);
  const { repeats, ...design } = study;
  const header = { version: VERSION, source: fingerprint(source), design };
  const [first, ...rest] = await readLines(path);
  const reason = first === undefined ? undefined : mismatch(parseLine(headerSchema, first), header);
  if (reason)
    throw new InputError(`${folder} holds ${reason}. For a new study, choose another --out folder.`);

  const arms = armsOf(study).length;
  const finished = rest
    .flatMap((line) => parseLine(trialSchema, line) ?? [])
    .filter(({ scores }) => scores.length === arms);
  const toLine = (value: object) => `${JSON.stringify(value)}\n`;
  // Written afresh, so that no new line is appended to a broken one.
  await writeOutputs([{ path, bytes: Buffer.from([header, ...finished].map(toLine).join('')) }]);
  return {
    finished,
    damaged: rest.length - finished.length,
    record(trial) {
      try {
        appendFileSync(path, toLine(trial));
      } catch (error) {
        throw explainFileError(error, 'write', path);
      }
    },
  };
}
