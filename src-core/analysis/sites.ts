// Performance when each site is left out in turn, also called internal-external validation.
import { lendingMemory } from '../math/borrowed';
import { deriveSeed } from '../math/random';
import { MIN_EVENTS } from '../outcomes/categories';
import { kindOf, scorePredictions } from '../outcomes/kinds';
import { combinePredictions, type Predicted, takeOutcome } from '../outcomes/outcome';
import type { Dataset } from '../prepare/dataset';
import { MIN_ROWS } from '../prepare/roles';
import type { Site } from '../prepare/sites';
import { FEWEST_AT_SITE } from '../work/constants';
import { inlineRunner, type JobContext, type Task } from '../work/runner';
import { fitFull, fitProcedure, predictFull, predictProcedure } from './procedure';
import type { ResolvedSettings } from './settings';
import type { SiteCheck, SiteScore } from './site-check';

const patientsIn = ({ groups }: Dataset, rows: Int32Array) =>
  groups ? new Set(rows.map((row) => groups[row])).size : rows.length;

/** Whether the other sites alone could be analysed. */
function canBeLeftOut(dataset: Dataset, { training }: Site): boolean {
  if (patientsIn(dataset, training) < MIN_ROWS) return false;
  const outcome = takeOutcome(dataset.outcome, training);
  return Math.round((training.length * kindOf(outcome).information(outcome)) / 2) >= MIN_EVENTS;
}

interface SiteJob {
  readonly dataset: Dataset;
  readonly settings: ResolvedSettings;
}

export const siteTask: Task<SiteJob, Site, { selected: readonly string[]; predicted: Predicted }> = {
  name: 'site',
  run: ({ dataset, settings }, { site, training, heldOut }) =>
    lendingMemory(() => {
      const seed = deriveSeed(settings.seed, 'site', site);
      const fitted = fitProcedure(dataset, training, settings, { seed });
      const predicted =
        settings.model === 'full'
          ? predictFull(fitFull(fitted, dataset, training, seed), fitted, dataset, heldOut)
          : predictProcedure(fitted, dataset, heldOut);
      return { selected: fitted.selection.selected, predicted };
    }),
};

/** Scores the rows of these sites. As with folds, only rows of one site are ranked against each other. */
function scoreSites(
  { outcome, groups }: Dataset,
  sites: readonly (Site & { predicted: Predicted })[],
): SiteScore {
  const rows = Int32Array.from(sites.flatMap(({ heldOut }) => [...heldOut]));
  const folds = Int32Array.from(sites.flatMap(({ heldOut }, fold) => Array.from(heldOut, () => fold)));
  const predicted = combinePredictions(
    sites.map((site) => site.predicted),
    (parts) => Float64Array.from(parts.flatMap((part) => [...part])),
  );
  const observed = { outcome: takeOutcome(outcome, rows), groups: groups && rows.map((row) => groups[row]) };
  const { roc, byClass, confusion, ...scores } = scorePredictions(observed, [{ ...predicted, folds }]);
  return scores;
}

/** The whole procedure without each site, scored on that site. */
export async function checkSites(
  job: SiteJob,
  column: string,
  sites: readonly Site[],
  { runner = inlineRunner, signal, onProgress }: JobContext,
): Promise<SiteCheck> {
  const { dataset } = job;
  const possible = sites.filter((site) => canBeLeftOut(dataset, site));
  let done = 0;
  const report = () =>
    onProgress?.({ stage: 'Leaving out each site', fraction: done++ / (possible.length || 1) });
  report();
  const outputs = await runner.map(siteTask, job, possible, { signal, onOutput: report });
  const refits = possible.map((site, i) => ({ ...site, ...outputs[i] }));

  const isScored = (rows: Int32Array) => patientsIn(dataset, rows) >= FEWEST_AT_SITE;
  const allRows = Int32Array.from(refits.flatMap(({ heldOut }) => [...heldOut]));
  return {
    column,
    rowsWithoutSite: sites.reduce(
      (left, { heldOut }) => left - heldOut.length,
      dataset.outcome.values.length,
    ),
    sites: sites.map(({ site, heldOut }) => {
      const refit = refits.find((each) => each.site === site);
      return {
        site,
        rows: heldOut.length,
        ...(refit && { selected: refit.selected }),
        ...(refit && isScored(heldOut) && { performance: scoreSites(dataset, [refit]) }),
      };
    }),
    ...(isScored(allRows) && { overall: scoreSites(dataset, refits) }),
  };
}
