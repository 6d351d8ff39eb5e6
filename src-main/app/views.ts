// What the window is shown. It holds no state of the project itself: it draws these and asks for changes.
import type { RunSource } from '../../src-core/runs/kind';
import type { Run, RunKindName } from '../../src-core/runs/registry';
import type { PathStep } from '../../src-core/selection/path-result';
import type { ReadOptions } from '../../src-core/table/options';
import type { ColumnProfile } from '../../src-core/table/profile';
import type { Step, StepRecord } from '../../src-core/table/step';
import type { Choice, ColumnKind, Notice } from '../../src-core/table/table';
import type { Progress } from '../../src-core/work/runner';
import type { DraftSettings, ReportDetails } from '../projects/project';

export type Theme = 'system' | 'light' | 'dark';

/** The three files that a table can be read from. */
export type FileRole = 'data' | 'samples' | 'probes';

export interface AppState {
  readonly version: string;
  readonly platform: 'mac' | 'windows' | 'linux';
  /** The window's `prefers-color-scheme` follows it. */
  readonly theme: Theme;
  /** Newest first. */
  readonly recent: readonly RecentFile[];
  /** Unsaved work from a time when the app did not close properly. */
  readonly recoverable: readonly Recoverable[];
  /** Absent on the Welcome screen. */
  readonly project?: ProjectState;
  /** A file being read or written, in words such as "Reading cohort.csv". `busy:cancel` stops it if it can be. */
  readonly busy?: { readonly label: string; readonly cancellable: boolean };
  /** One job runs at a time. */
  readonly job?: JobState;
}

export interface RecentFile {
  readonly id: string;
  readonly name: string;
  readonly folder: string;
  readonly kind: 'project' | 'data';
  /** Milliseconds since 1970, like every time here. */
  readonly openedAt: number;
}

export interface Recoverable {
  readonly id: string;
  readonly name: string;
  readonly changedAt: number;
  readonly runs: number;
}

export interface Example {
  readonly id: string;
  readonly title: string;
  readonly description: string;
  readonly credit?: string;
  readonly simulated: boolean;
}

export interface ProjectState {
  /** Changes when another project or table is opened. */
  readonly id: string;
  /** The project file's name without its ending, or the data file's until it is saved. */
  readonly name: string;
  /** Whether it has a project file yet. */
  readonly saved: boolean;
  readonly dirty: boolean;
  /** Present if the data is a bundled example. Its outcome is then already chosen. */
  readonly example?: Example;
  readonly data: DataState;
  readonly settings: DraftSettings;
  /** Oldest first. */
  readonly runs: readonly RunSummary[];
  readonly report: ReportDetails;
  /** What undo and redo would act on, such as "Change outcome". */
  readonly undo?: string;
  readonly redo?: string;
}

export interface DataState {
  /** Changes with the files, the options and the steps: columns and cells fetched under another key are out of date. */
  readonly key: string;
  readonly files: { readonly data: FileSummary } & { readonly [Role in FileRole]?: FileSummary };
  readonly options: ReadOptions;
  readonly steps?: readonly Step[];
  /** Exactly one of these two is present. */
  readonly table?: TableSummary;
  readonly question?: ImportQuestion;
}

export interface FileSummary {
  readonly name: string;
  readonly size: number;
}

/** The table after its steps. */
export interface TableSummary {
  readonly rows: number;
  /** Before any filter. */
  readonly rowsRead: number;
  /** What each step did. */
  readonly steps: readonly StepRecord[];
  readonly columns: number;
  readonly notices: readonly Notice[];
  readonly sheets?: readonly string[];
  readonly sheet?: string;
}

/** The file cannot be read until one choice's options are sent to `data:change-options`. */
export interface ImportQuestion {
  readonly message: string;
  readonly choices: readonly Choice[];
}

/** Enough to list and search every column at once. */
export interface ColumnHeading extends Pick<
  ColumnProfile,
  'name' | 'kind' | 'label' | 'bookkeeping' | 'origin' | 'missing'
> {
  /** The number of categories, for the kinds that have them. */
  readonly levels?: number;
  readonly unit?: string;
  /** For a column that a step made. Any other has a `kindAsRead`. */
  readonly sources?: readonly string[];
  readonly kindAsRead?: ColumnKind;
  /** Few enough different values to choose among. */
  readonly fewValues?: boolean;
}

/** How the grid arranges the rows. It changes nothing in the project. */
export interface GridOrder {
  /** The column to sort by. */
  readonly by?: string;
  readonly descending?: boolean;
  /** Without the rows that a filter left out. */
  readonly onlyKept?: boolean;
}

export interface RowMark {
  /** Among the data rows of the file, from 1. */
  readonly number: number;
  /** The number of the step that left it out, or 0. */
  readonly removedBy: number;
}

export interface RunSummary {
  readonly id: string;
  readonly kind: RunKindName;
  readonly name: string;
  readonly createdAt: number;
  readonly outcome: string;
  /** The number of variables selected, or of modules. */
  readonly found: number;
  readonly compared: boolean;
  /** What has changed in the project since it ran. */
  readonly stale: { readonly data: boolean; readonly settings: boolean };
}

export type RunContent = Run & RunSource & { readonly id: string };

export interface JobState {
  readonly id: string;
  readonly kind: RunKindName | 'compare' | 'planning';
  readonly startedAt: number;
  /** For a comparison: its run. */
  readonly runId?: string;
}

export interface JobProgress extends Progress {
  readonly jobId: string;
  /** The steps of the path since the last event. */
  readonly steps: readonly PathStep[];
}

export interface PredictionSummary {
  readonly fileName: string;
  readonly rows: number;
  readonly flaggedRows: number;
  /** One entry per column and reason. */
  readonly flags: readonly {
    readonly column: string;
    readonly reason: 'missing' | 'unseen-category' | 'out-of-range';
    readonly count: number;
  }[];
  readonly notices: readonly Notice[];
  /** The first 200 rows of what `predict:save` writes. */
  readonly preview: { readonly header: readonly string[]; readonly rows: readonly (readonly string[])[] };
}

export interface Saved {
  /** The name of the file or folder written, for a confirmation. `file:reveal` shows it. */
  readonly name: string;
}

/** Menu items that the window carries out. The others act on the state directly. */
export type MenuCommand =
  | 'show-data'
  | 'show-question'
  | 'show-results'
  | 'show-report'
  | 'run'
  | 'find-modules'
  | 'predict'
  | 'export'
  | 'plan-study'
  | 'paste-table'
  | 'find'
  /** In a text field these are the field's own; elsewhere the window calls `history:undo` or `history:redo`. */
  | 'undo'
  | 'redo'
  | 'help';

export interface Failure {
  /** `cancelled`, by the user in a job or a dialog, needs no message. `input` is the user's to mend. */
  readonly kind: 'cancelled' | 'input' | 'crash' | 'bug';
  readonly message: string;
}

export type Reply<Value> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly error: Failure };
