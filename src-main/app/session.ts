import { app, type BrowserWindow } from 'electron';
import { basename, dirname, join } from 'node:path';
import { VERSION } from '../../src-core/version';
import { InputError } from '../../src-core/work/errors';
import { Lane } from '../jobs/lane';
import type { Output } from '../jobs/protocol';
import type { Project } from '../projects/project';
import type { Abandoned } from '../projects/workspace';
import type { Events } from './contract';
import { emit } from './ipc';
import { noteFailure } from './log';
import { projectName, type OpenProject } from './open-project';
import type { Preferences } from './preferences';
import type { AppState, JobState } from './views';

export const isProjectFile = (path: string): boolean => /\.nvsd$/i.test(path);

export const workspacesRoot = (): string => join(app.getPath('userData'), 'workspaces');

const PLATFORM = process.platform === 'darwin' ? 'mac' : process.platform === 'win32' ? 'windows' : 'linux';

/** Everything that the app knows while it runs. The window is a view of it. */
export class Session {
  /** Apart, so that the grid answers during an analysis, and cancelling one never interrupts a save. */
  readonly lanes = {
    table: new Lane('table', 'Reading the data', false),
    jobs: new Lane('analysis', 'The analysis'),
    files: new Lane('files', 'Reading or writing the file'),
  };
  open?: OpenProject;
  job?: JobState;
  busy?: { readonly label: string; readonly cancel?: () => void };
  /** The file or folder that was last written. */
  lastWritten?: string;
  /** The latest plan of a study. It belongs to no project. */
  planning?: Output<'runPlanning'>;
  readonly listeners: ((state: AppState) => void)[] = [];

  private queue: Promise<unknown> = Promise.resolve();
  private autosaveFails = false;

  constructor(
    readonly window: BrowserWindow,
    readonly preferences: Preferences,
    public abandoned: readonly Abandoned[],
  ) {}

  get current(): OpenProject {
    if (!this.open) throw new InputError('No project is open. Open a data file first.');
    return this.open;
  }

  state(): AppState {
    const { theme, recent } = this.preferences.values;
    return {
      version: VERSION,
      platform: PLATFORM,
      theme,
      recent: recent.map(({ id, path, openedAt }) => ({
        id,
        name: basename(path),
        folder: dirname(path),
        kind: isProjectFile(path) ? 'project' : 'data',
        openedAt,
      })),
      recoverable: this.abandoned.map(({ workspace, snapshot: { project, path, changedAt } }) => ({
        id: workspace.id,
        name: projectName(project, path),
        changedAt,
        runs: project.runs.length,
      })),
      project: this.open?.view(),
      busy: this.busy && { label: this.busy.label, cancellable: this.busy.cancel !== undefined },
      job: this.job,
    };
  }

  emit<Name extends keyof Events>(name: Name, value: Events[Name]): void {
    if (!this.window.isDestroyed()) emit(this.window.webContents, name, value);
  }

  /** Tells the window, the menu and the title bar. */
  changed(): void {
    if (this.window.isDestroyed()) return;
    const state = this.state();
    this.emit('state', state);
    for (const listener of this.listeners) listener(state);
  }

  /** The one way to change the open project: it is also kept for recovery. */
  update(changes: Partial<Project> = {}): void {
    const open = this.current;
    open.project = { ...open.project, ...changes };
    this.changed();
    open.workspace.keep(open.snapshot()).then(
      () => (this.autosaveFails = false),
      (error: unknown) => {
        const { kind, message } = noteFailure(error);
        if (!this.autosaveFails)
          this.emit('failure', {
            kind,
            message: `Autosave has failed, so save your project now. ${message}`,
          });
        this.autosaveFails = true;
      },
    );
  }

  /** Runs after whatever else opens, saves or rereads the project. `work` must not call this again. */
  inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => {});
    return result;
  }

  /** With `lanes`, the user can cancel the work by stopping them. */
  async whileBusy<Result>(
    label: string,
    work: () => Promise<Result>,
    lanes?: readonly Lane[],
  ): Promise<Result> {
    this.busy = { label, cancel: lanes && (() => lanes.forEach((lane) => lane.stop())) };
    this.changed();
    try {
      return await work();
    } finally {
      this.busy = undefined;
      this.changed();
    }
  }

  /** For work that the window did not ask for, and so gets no reply to. */
  unasked(work: Promise<unknown>): void {
    work.catch((error: unknown) => {
      const failure = noteFailure(error);
      if (failure.kind !== 'cancelled') this.emit('failure', failure);
    });
  }
}
