import { hasModel, isRunKind } from '../../src-core/runs/registry';
import type { Failure } from '../../src-main/app/contract';
import { app } from './app.svelte';

export type Step = 'data' | 'question' | 'results' | 'report';
export type Screen = 'welcome' | Step | 'compare-runs' | 'planning';
export type ResultsTab = 'findings' | 'methods' | 'predict';
export type Goal = 'variables' | 'modules';

/** Where the user is. None of it belongs to the project. */
class View {
  screen = $state<Screen>('welcome');
  resultsTab = $state<ResultsTab>('findings');
  goal = $state<Goal>('variables');
  /** Gene modules were asked for by name, so they are offered whatever the table looks like. */
  modulesAsked = $state(false);
  /** The two runs that stand side by side. */
  pair = $state<[string, string]>(['', '']);
  /** A run has been asked for and has given neither findings nor a failure. */
  awaitingRun = $state(false);
  /** Why the run last asked for gave no result, and how to ask again. */
  failedRun = $state.raw<{ readonly failure: Failure; readonly retry: () => void }>();

  /** Unless a run is chosen, the view follows the newest, even one that is still under way. */
  #chosenRun = $state<string>();
  readonly #chosen = $derived(app.project?.runs.find(({ id }) => id === this.#chosenRun));

  readonly run = $derived(this.#chosen ?? app.project?.runs.at(-1));
  readonly runUnderWay = $derived((this.awaitingRun || isRunKind(app.job?.kind)) && !app.validating);
  readonly watchingRun = $derived(this.runUnderWay && !this.#chosen);

  /** To the start of whatever is open now. */
  reset(): void {
    const { project } = app;
    this.screen = !project ? 'welcome' : project.runs.length > 0 ? 'results' : 'data';
    this.resultsTab = 'findings';
    this.goal = 'variables';
    this.modulesAsked = false;
    this.failedRun = undefined;
    this.#chosenRun = undefined;
  }

  show(screen: Screen): void {
    if (screen !== 'results') this.failedRun = undefined;
    if (app.project || screen === 'welcome' || screen === 'planning') this.screen = screen;
  }

  /** On the Report step it stays there, with the other run's report. */
  showRun(id: string): void {
    this.#chosenRun = id;
    this.failedRun = undefined;
    if (this.screen !== 'report') this.screen = 'results';
  }

  followNewestRun(): void {
    this.#chosenRun = undefined;
    this.failedRun = undefined;
    this.resultsTab = 'findings';
    this.screen = 'results';
  }

  /** Beside the analysis before it, or else the one after. */
  compareRuns(id: string | undefined): void {
    const ids = (app.project?.runs ?? []).filter(hasModel).map((run) => run.id);
    const at = id !== undefined && ids.includes(id) ? ids.indexOf(id) : ids.length - 1;
    if (ids.length < 2) return;
    this.pair = at > 0 ? [ids[at - 1], ids[at]] : [ids[0], ids[1]];
    this.screen = 'compare-runs';
  }
}

export const view = new View();
