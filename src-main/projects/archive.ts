// The .nvsd file: a zip archive of a header and parts. docs/reference/project-format.md describes it.
import { unzipSync, zipSync, type Zippable } from 'fflate';
import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { z } from 'zod';
import { VERSION } from '../../src-core/version';
import { InputError } from '../../src-core/work/errors';
import { writeFileAtomic } from '../files/atomic';
import { explainFileError } from '../files/file-error';
import { keepFirstReading } from './first-format';
import { sha256, type Parts } from './parts';
import { partNameSchema, partsOf, projectSchema, type Project } from './project';
import { checkRunPart } from './runs';

/** Format 2 added data steps and kinds of outcome. A project of format 1 also keeps the table that it had. */
const FORMAT_VERSION = 2;

const HEADER = 'nvsd.json';

/** Node reads no larger file at once. It bounds the unpacked size too. */
const MOST_BYTES = 2 ** 31 - 1;
const MOST_HEADER_BYTES = 2 ** 16;

const versionSchema = z.object({
  format: z.literal('nvsd'),
  formatVersion: z.int().min(1),
  writtenBy: z.string().regex(/^[\w.+-]{1,40}$/),
});
const headerSchema = z.object({ project: partNameSchema });

const json = (value: unknown) => Buffer.from(JSON.stringify(value, null, 1));
const parseJson = (bytes: Uint8Array): unknown => JSON.parse(new TextDecoder().decode(bytes));

/** gzip and zip, which xlsx and ods are. */
const isCompressed = ([a, b]: Uint8Array) => (a === 0x1f && b === 0x8b) || (a === 0x50 && b === 0x4b);

export async function writeProject(path: string, project: Project, parts: Parts): Promise<void> {
  const manifest = json(project);
  const name = sha256(manifest);
  const entries: Zippable = {
    [HEADER]: json({ format: 'nvsd', formatVersion: FORMAT_VERSION, writtenBy: VERSION, project: name }),
    [`parts/${name}`]: manifest,
  };
  let size = manifest.length + MOST_HEADER_BYTES;
  for (const part of partsOf(project)) {
    const bytes = await parts.get(part);
    size += bytes.length;
    if (size > MOST_BYTES)
      throw new InputError('The project is over 2 GB, which is too large to save. Delete some runs.');
    entries[`parts/${part}`] = [bytes, { level: isCompressed(bytes) ? 0 : 1 }];
  }
  await writeFileAtomic(path, zipSync(entries));
}

async function readArchive(path: string): Promise<Uint8Array> {
  try {
    if ((await stat(path)).size <= MOST_BYTES) return await readFile(path);
  } catch (error) {
    throw explainFileError(error, 'read', path);
  }
  throw new InputError(`"${basename(path)}" is over 2 GB, so it is not an NVSD project.`);
}

/** Gives entries by name, within a total size that is checked before anything is unpacked. */
function entriesOf(archive: Uint8Array) {
  let left = MOST_BYTES;
  return (wanted: string, most = left): Uint8Array => {
    let seen = false;
    const found = unzipSync(archive, {
      filter({ name, originalSize }) {
        if (name !== wanted) return false;
        if (seen || originalSize > most) throw new RangeError('An entry is repeated or too large.');
        seen = true;
        left -= originalSize;
        return true;
      },
    })[wanted];
    if (!found) throw new RangeError('An entry is missing.');
    return found;
  };
}

/** Checks the whole file, and puts its parts into `parts`. The file is only ever read. */
export async function readProject(path: string, parts: Parts): Promise<Project> {
  const entry = entriesOf(await readArchive(path));
  const part = (name: string) => {
    const bytes = entry(`parts/${name}`);
    if (sha256(bytes) !== name) throw new RangeError('A part is not what was saved.');
    return bytes;
  };

  const refuse = (why: string) => new InputError(`"${basename(path)}" ${why} The file has not been changed.`);
  const newer = (version: string) =>
    refuse(`was saved by a newer NVSD (${version}), and this is ${VERSION}. Update NVSD to open it.`);

  let writtenBy = VERSION;
  try {
    const header = parseJson(entry(HEADER, MOST_HEADER_BYTES));
    const version = versionSchema.parse(header);
    writtenBy = version.writtenBy;
    if (version.formatVersion > FORMAT_VERSION) throw newer(writtenBy);

    const project = projectSchema.parse(parseJson(part(headerSchema.parse(header).project)));
    for (const name of partsOf(project)) {
      const bytes = part(name);
      for (const run of project.runs) checkRunPart(run, name, bytes);
      await parts.put(bytes);
    }
    return version.formatVersion === 1 ? await keepFirstReading(project, parts) : project;
  } catch (error) {
    if (error instanceof InputError) throw error;
    // Intact, but with a setting or a kind of model that this version does not know.
    if (error instanceof z.ZodError && writtenBy.localeCompare(VERSION, 'en', { numeric: true }) > 0)
      throw newer(writtenBy);
    throw refuse('is damaged, or is not an NVSD project. Open a backup, or start again from the data file.');
  }
}
