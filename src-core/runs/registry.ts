// The kinds of run that a project keeps. Add one to `RunContents`, and the compiler lists what must be written.
import type { Figure } from '../figures/figure';
import { figuresOf, type ReportDetails, type ReportDocument } from '../report/document';
import { analysis, type AnalysisRun } from './analysis';
import type { RunKind, RunSource } from './kind';
import { modules, type ModulesRun } from './modules';

export interface RunContents {
  analysis: AnalysisRun;
  modules: ModulesRun;
}

/** Stored in project files, so a name never changes. */
export type RunKindName = keyof RunContents;

export type Run<Name extends RunKindName = RunKindName> = {
  [Each in Name]: { readonly kind: Each } & RunContents[Each];
}[Name];

export const RUN_KINDS: { readonly [Name in RunKindName]: RunKind<RunContents[Name]> } = {
  analysis,
  modules,
};

export const RUN_KIND_NAMES = Object.keys(RUN_KINDS) as RunKindName[];

export const isRunKind = (name: string | undefined): name is RunKindName =>
  RUN_KIND_NAMES.some((kind) => kind === name);

/** Its methods are for this very run, or another of its kind. */
export const kindOf = (run: { readonly kind: RunKindName }): RunKind<RunContents[RunKindName]> =>
  RUN_KINDS[run.kind];

export const hasModel = (run: { readonly kind: RunKindName }): boolean => kindOf(run).hasModel;

export function reportOf(run: Run & RunSource, details: ReportDetails = {}): ReportDocument {
  return kindOf(run).report({ ...run, ...details });
}

/** A figure of the Results screen or of the report. */
export function figureOf(run: Run & RunSource, id: string): Figure | undefined {
  return (
    kindOf(run).figure(run, id) ?? figuresOf(reportOf(run)).find(({ figure }) => figure.id === id)?.figure
  );
}
