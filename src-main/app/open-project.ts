import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { InputError } from '../../src-core/work/errors';
import { canonical, same, sameSettings } from '../projects/equality';
import { History } from '../projects/history';
import { sha256 } from '../projects/parts';
import type { Project, StoredFile, StoredRun } from '../projects/project';
import { outcomeTitle } from '../projects/settings';
import type { Snapshot, Workspace } from '../projects/workspace';
import { EXAMPLES } from './examples';
import type { DataState, ProjectState, RunSummary } from './views';

/** What undo and redo act on. */
export type Editable = Pick<Project, 'data' | 'settings' | 'example'>;

/** What came of reading the project's data. */
export type Reading = Pick<DataState, 'table' | 'question'>;

export function projectName({ data }: Project, path: string | undefined): string {
  return (path ? basename(path) : data.files.data.name).replace(/(?<=.)\.\w{1,5}(\.gz)?$/i, '');
}

/** Changes whenever the file is written. Absent if it cannot be found. */
export async function stampOf(path: string): Promise<string | undefined> {
  const stats = await stat(path).catch(() => undefined);
  return stats && `${stats.size} ${stats.mtimeMs}`;
}

export class OpenProject {
  readonly history = new History<Editable>();
  /** The project file. */
  path?: string;
  /** Of the project file, when this program last read or wrote it. */
  fileStamp?: string;
  /** The project as it could be had again without the workspace. Absent if it could not. */
  baseline?: Project;
  /** The files that data came from, which nothing may overwrite. */
  readonly inputs = new Set<string>();
  /** The GMT files chosen so far, by the identifier that the window was given. */
  readonly geneSets = new Map<string, StoredFile>();
  /** The latest predictions, as a CSV file in the workspace. */
  predictions?: { readonly part: string; readonly fileName: string };

  constructor(
    readonly workspace: Workspace,
    public project: Project,
    public reading: Reading,
  ) {}

  get name(): string {
    return projectName(this.project, this.path);
  }

  get dirty(): boolean {
    return !same(this.project, this.baseline);
  }

  get editable(): Editable {
    const { data, settings, example } = this.project;
    return { data, settings, example };
  }

  /** What a utility process needs to find the project's table. */
  get table() {
    return { folder: this.workspace.folder, data: this.project.data };
  }

  run(id: string): StoredRun {
    const run = this.project.runs.find((run) => run.id === id);
    if (!run) throw new InputError('That run is no longer in the project.');
    return run;
  }

  /** The same, for work that needs the table to have been read. */
  get readableTable() {
    if (!this.reading.table) throw new InputError('The data has not been read yet. See the Data step.');
    return this.table;
  }

  /** What a utility process needs to find a run. */
  locate(runId: string) {
    return { folder: this.workspace.folder, run: this.run(runId) };
  }

  snapshot(): Snapshot | undefined {
    if (!this.dirty) return undefined;
    const { project, path, fileStamp } = this;
    return { project, path, fileStamp, inputs: [...this.inputs], changedAt: Date.now() };
  }

  view(): ProjectState {
    const { data, settings, report, runs, example } = this.project;
    return {
      id: this.workspace.id,
      name: this.name,
      saved: this.path !== undefined,
      dirty: this.dirty,
      example: EXAMPLES.find(({ id }) => id === example),
      data: { key: sha256(Buffer.from(canonical(this.table))), ...data, ...this.reading },
      settings,
      runs: runs.map((run) => this.summarise(run)),
      report,
      undo: this.history.next('undo')?.label,
      redo: this.history.next('redo')?.label,
    };
  }

  private summarise({ id, kind, name, createdAt, found, comparison, data, settings }: StoredRun): RunSummary {
    return {
      id,
      kind,
      name,
      createdAt,
      found,
      outcome: outcomeTitle(settings),
      compared: comparison !== undefined,
      stale: {
        data: !same(data, this.project.data),
        settings: !sameSettings(settings, this.project.settings),
      },
    };
  }
}
