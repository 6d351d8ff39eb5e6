import { type PathOptions, tracePath } from './path';
import type { Evidence, Path, PathStep } from './path-result';
import type { Screen } from './screen';

/** One path for each vector of residuals, one after another. A variable enters by the best p-value that it had. */
export function tracePaths(screen: Screen, residuals: readonly Float64Array[], options: PathOptions): Path {
  if (residuals.length === 1) return tracePath(screen, residuals[0], options);
  const paths = residuals.map((each, path) => {
    const own = (step: PathStep) => ({ ...step, path });
    const { steps, stop } = tracePath(screen, each, {
      ...options,
      onStep: (step) => options.onStep?.(own(step)),
    });
    return { steps: steps.map(own), stop };
  });
  const steps = paths.flatMap((path) => path.steps);
  const entered = [...new Set([...steps].sort((a, b) => a.logP - b.logP).map(({ variable }) => variable))];
  const stop =
    entered.length > options.maxVariables
      ? 'max-variables'
      : paths.find((path) => path.stop !== 'alpha')?.stop;
  return { entered: entered.slice(0, options.maxVariables), steps, stop: stop ?? 'alpha' };
}

export function leastLogP({ logPDcol, logPLinear = 0, logPSmooth = 0 }: Evidence): number {
  return Math.min(logPDcol, logPLinear, logPSmooth);
}

/** Each predictor's evidence; with several classes, that for the class which it tells best, allowing for their number. */
export function bestEvidence(screen: Screen, residuals: readonly Float64Array[]): Evidence[] {
  const all = residuals.map((each) => screen.evidence(each));
  if (all.length === 1) return all[0];
  const allowing = (logP: number) => Math.min(logP + Math.log(all.length), 0);
  return screen.predictors.map((_, j) => {
    const best = all.map((each) => each[j]).reduce((a, b) => (leastLogP(b) < leastLogP(a) ? b : a));
    const { logPDcol, logPLinear, logPSmooth } = best;
    return {
      ...best,
      logPDcol: allowing(logPDcol),
      ...(logPLinear !== undefined && { logPLinear: allowing(logPLinear) }),
      ...(logPSmooth !== undefined && { logPSmooth: allowing(logPSmooth) }),
    };
  });
}
