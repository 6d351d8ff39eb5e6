// An open project lives in a folder of its own: its parts, and a snapshot while it has unsaved work. The folder is
// deleted when the project is closed, so one that is found at the next start was left by a crash.
import { randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { writeFileAtomic } from '../files/atomic';
import { errorCode, explainFileError } from '../files/file-error';
import { patiently } from '../files/patience';
import { projectSchema } from './project';

const SNAPSHOT = 'unsaved.json';

const snapshotSchema = z.object({
  project: projectSchema,
  /** The project file, if there is one yet. */
  path: z.string().optional(),
  fileStamp: z.string().optional(),
  /** The files that the data came from. */
  inputs: z.array(z.string()),
  changedAt: z.number(),
});
export type Snapshot = z.output<typeof snapshotSchema>;

export interface Abandoned {
  readonly workspace: Workspace;
  readonly snapshot: Snapshot;
}

export class Workspace {
  readonly folder: string;
  private writing = Promise.resolve();
  private pending?: { readonly snapshot?: Snapshot };

  private constructor(
    root: string,
    readonly id: string,
  ) {
    this.folder = join(root, id);
  }

  static async create(root: string): Promise<Workspace> {
    const workspace = new Workspace(root, randomUUID());
    await mkdir(workspace.folder, { recursive: true, mode: 0o700 }).catch((error: unknown) => {
      throw explainFileError(error, 'write', root);
    });
    return workspace;
  }

  /** The folders with unsaved work, newest first. Those without any are deleted. */
  static async findAbandoned(root: string): Promise<Abandoned[]> {
    const found: Abandoned[] = [];
    for (const id of await readdir(root).catch(() => [])) {
      const workspace = new Workspace(root, id);
      try {
        const text = await readFile(join(workspace.folder, SNAPSHOT), 'utf8');
        found.push({ workspace, snapshot: snapshotSchema.parse(JSON.parse(text)) });
      } catch (error) {
        // A snapshot that this version cannot read may be a newer one's, and stays.
        if (errorCode(error) === 'ENOENT') await workspace.discard();
      }
    }
    return found.sort((a, b) => b.snapshot.changedAt - a.snapshot.changedAt);
  }

  /** Keeps the snapshot, or without one removes the last. Of those that wait for the disk, only the latest is written. */
  keep(snapshot: Snapshot | undefined): Promise<void> {
    this.pending = { snapshot };
    const written = this.writing.then(async () => {
      const { pending } = this;
      this.pending = undefined;
      const path = join(this.folder, SNAPSHOT);
      if (pending?.snapshot) await writeFileAtomic(path, JSON.stringify(pending.snapshot));
      else if (pending) await patiently(() => rm(path, { force: true }));
    });
    this.writing = written.catch(() => {});
    return written;
  }

  /** What cannot be deleted now, because a process still has it open, goes at the next start. */
  async discard(): Promise<void> {
    await this.keep(undefined).catch(() => {});
    await rm(this.folder, { recursive: true, force: true, maxRetries: 3 }).catch(() => {});
  }
}
