import type { PathStep } from '../../src-core/selection/path-result';
import type { Progress } from '../../src-core/work/runner';
import type { AppState, JobProgress } from '../../src-main/app/contract';

/** The main process's state, as last sent. The window never changes it but by asking. */
class App {
  state = $state.raw<AppState>();
  readonly project = $derived(this.state?.project);
  readonly job = $derived(this.state?.job);
  /** The run whose findings are there, and whose validation is under way. */
  readonly validating = $derived(this.job?.kind === 'analysis' ? this.job.runId : undefined);

  #reported = $state.raw<JobProgress>();
  readonly #current = $derived(this.#reported?.jobId === this.job?.id ? this.#reported : undefined);

  /** Of the job that is running. */
  readonly progress: Progress | undefined = $derived(this.#current);
  /** The running job's path so far. */
  readonly steps: readonly PathStep[] | undefined = $derived(this.#current?.steps);

  receiveProgress(progress: JobProgress): void {
    const earlier = this.#reported?.jobId === progress.jobId ? this.#reported.steps : [];
    const steps = progress.steps.length > 0 ? [...earlier, ...progress.steps] : earlier;
    this.#reported = { ...progress, steps };
  }
}

export const app = new App();
