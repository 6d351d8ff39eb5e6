import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fitProcedure, predictProcedure } from '../../../src-core/analysis/procedure';
import { resolveSettings } from '../../../src-core/analysis/settings';
import { refitTask } from '../../../src-core/analysis/validate';
import { logistic } from '../../../src-core/math/logistic';
import { randomStream } from '../../../src-core/math/random';
import { splitOf } from '../../../src-core/prepare/refits';
import { assignRoles } from '../../../src-core/prepare/roles';
import { KINDS, NEW_KINDS } from '../../support/outcome-kinds';
import { draws, plainTable } from '../../support/plain-table';

const ROWS = 150;
const REFIT = { repeat: 0, fold: 2 };

/** Gaps in everything that matters, a covariate, and columns that other rows could tip into being dropped or kept. */
function cohort(seed: number, kind: string) {
  const { column, normal, noise, random, bystanders } = draws(seed, ROWS);
  const [age, dose] = [normal(), normal()];
  const ward = column(() => 'ABC'[Math.floor(3 * random())]);
  const signal = column((row) => age[row] + 3 * dose[row] + 3 * Number(ward[row] === 'B') - 1);
  const gaps = (values, share = 0.15) => values.map((value) => (random() < share ? null : value));
  return plainTable({
    ...(NEW_KINDS.includes(kind)
      ? KINDS[kind].draw(
          signal.map((value) => value / 2),
          random,
        )
      : {
          y: signal.map((value) =>
            kind === 'binary' ? Number(random() < logistic(2 * value)) : value + noise(),
          ),
        }),
    patient: column((row) => row >> 1),
    age: gaps(age),
    dose: gaps(dose),
    ward: gaps(ward),
    sparse: gaps(normal(), 0.3),
    once: column((row) => Number(row === 0)),
    ...bystanders(3),
  });
}

/** A copy of plain data in which each array of numbers has been replaced. */
function mapArrays(data, replace: (array: Float64Array) => unknown) {
  if (data instanceof Float64Array) return replace(data);
  if (Array.isArray(data)) return data.map((item) => mapArrays(item, replace));
  if (typeof data !== 'object' || data === null || ArrayBuffer.isView(data)) return data;
  return Object.fromEntries(Object.entries(data).map(([key, item]) => [key, mapArrays(item, replace)]));
}

const atRow = (data, row: number) => mapArrays(data, (array) => array[row]);

/** These rows get other measurements, far out of range, and other gaps. */
function withOtherPredictors(dataset, rows: Iterable<number>, seed: number) {
  const random = randomStream(seed, 'other predictors');
  const change = ({ values, ...variable }) => {
    const changed = values.slice();
    for (const row of rows) {
      const value = variable.levels ? Math.floor(variable.levels.length * random()) : 40 * random() - 15;
      changed[row] = random() < 0.3 ? NaN : value;
    }
    return { ...variable, values: changed };
  };
  return {
    ...dataset,
    candidates: dataset.candidates.map(change),
    covariates: dataset.covariates.map(change),
  };
}

/** These rows get the outcomes of other rows, which are valid whatever their kind. */
function withOtherOutcomes(dataset, rows: Iterable<number>) {
  const outcome = mapArrays(dataset.outcome, (values) => {
    const changed = values.slice();
    for (const row of rows) changed[row] = values[(row + 7) % ROWS];
    return changed;
  });
  expect(outcome).not.toEqual(dataset.outcome);
  // An exposure is known beforehand, and a prediction is in proportion to it.
  return { ...dataset, outcome: { ...outcome, exposure: dataset.outcome.exposure } };
}

/** The places among the held-out rows of the first that lacks each of the model's variables. */
function placesWithGaps(dataset, heldOut: Int32Array): number[] {
  const places = [...dataset.candidates, ...dataset.covariates]
    .filter(({ name }) => ['age', 'dose', 'ward'].includes(name))
    .map(({ values }) => heldOut.findIndex((row) => Number.isNaN(values[row])))
    .filter((place) => place >= 0);
  expect(places.length).toBeGreaterThan(0);
  return places;
}

describe.each([
  ['continuous', { method: 'refined', model: 'additive' }],
  ['continuous', { method: 'published', model: 'mars' }],
  ['continuous', { method: 'refined', model: 'svm', group: 'patient' }],
  ['binary', { method: 'refined', model: 'additive' }],
  ['binary', { method: 'published', model: 'forest', group: 'patient' }],
  ...NEW_KINDS.map((kind) => [kind, KINDS[kind].settings]),
])('for a %s outcome with %j', (kind, choices) => {
  const settings = resolveSettings({
    outcome: 'y',
    adjust: ['age'],
    maxMissing: 0.3,
    stepSize: 0.1,
    ...choices,
  });

  function forEachFold(check: (dataset, split, seed: number) => void): void {
    const property = fc.property(fc.nat(), (seed) => {
      const { dataset } = assignRoles(cohort(seed, kind), settings);
      check(dataset, splitOf(dataset, settings.seed, REFIT), seed);
    });
    fc.assert(property, { seed: 1, numRuns: 2, endOnFailure: true });
  }

  test('changing the held-out rows changes nothing that a fold learns', () => {
    forEachFold((dataset, { training, heldOut }, seed) => {
      const changed = withOtherOutcomes(withOtherPredictors(dataset, heldOut, seed), heldOut);
      const learned = fitProcedure(dataset, training, settings, { seed });
      expect(learned.selection.selected).toContain('dose');
      expect(fitProcedure(changed, training, settings, { seed })).toEqual(learned);
    });
  });

  test('a held-out row’s prediction depends on no other held-out row, and on no held-out outcome', () => {
    forEachFold((dataset, { training, heldOut }, seed) => {
      const fitted = fitProcedure(dataset, training, settings, { seed });
      const together = predictProcedure(fitted, dataset, heldOut);
      const changed = withOtherOutcomes(dataset, heldOut);
      heldOut.forEach((row, place) =>
        expect(atRow(predictProcedure(fitted, changed, Int32Array.of(row)), 0)).toEqual(
          atRow(together, place),
        ),
      );
    });
  });

  test('the same holds for every number that a refit of the validation gives for a row', () => {
    forEachFold((dataset, { heldOut }, seed) => {
      const places = placesWithGaps(dataset, heldOut);
      const others = heldOut.filter((_, place) => !places.includes(place));
      let changed = withOtherPredictors(dataset, others, seed);
      // The folds of a binary outcome follow from its events, so those must stay.
      if (kind === 'continuous') changed = withOtherOutcomes(changed, others);
      const [before, after] = [dataset, changed].map((dataset) =>
        refitTask.run({ dataset, settings }, REFIT),
      );
      expect(after).not.toEqual(before);
      for (const place of places) expect(atRow(after, place)).toEqual(atRow(before, place));
    });
  });
});
