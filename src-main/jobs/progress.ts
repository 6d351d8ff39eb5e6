import type { PathStep } from '../../src-core/selection/path-result';
import type { Progress } from '../../src-core/work/runner';
import type { ProgressUpdate } from './update';

const INTERVAL_MS = 80;

/** Thins out progress and gathers path steps. It looks at the clock, because no timer fires during a search. */
export function batchUpdates(send: (update: ProgressUpdate) => void, now: () => number = Date.now) {
  let progress: Progress = { stage: '', fraction: 0 };
  let steps: PathStep[] = [];
  let sentAt = -Infinity;

  const flush = () => {
    send({ ...progress, steps });
    steps = [];
    sentAt = now();
  };
  const isDue = () => now() - sentAt >= INTERVAL_MS;

  return {
    onProgress(next: Progress) {
      const newStage = next.stage !== progress.stage;
      progress = next;
      if (newStage || isDue()) flush();
    },
    onStep(step: PathStep) {
      steps.push(step);
      if (isDue()) flush();
    },
  };
}
