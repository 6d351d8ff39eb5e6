import { z } from 'zod';
import { logit } from '../../math/logistic';
import { type Random, randomStream } from '../../math/random';
import { clamp, indices, mean } from '../../math/vectors';
import { applyCalibration, calibrationSchema, fitCalibration } from '../calibration';
import type { Sample } from '../training-data';
import { binFeature } from './bins';
import { TreeGrower } from './grower';
import { addTree, packTrees, sumTrees, type Tree, type Trees, treesSchema } from './trees';

export const forestSchema = z.object({
  trees: treesSchema,
  /** For probabilities: from the log odds of the trees' mean to those of the event. */
  calibration: calibrationSchema.optional(),
});
export type ForestModel = z.infer<typeof forestSchema>;

export interface ForestOptions {
  readonly trees?: number;
  readonly bins?: number;
  /** How many features each split chooses from. */
  readonly tries?: number;
}

/** Each tree draws about this many rows at most, which bounds the time, and the size of a project file. */
const MOST_DRAWN = 5000;
/** Nodes are split down to this share of the rows drawn, if that is more than the usual 5 or 10 rows. */
const SMALLEST_SHARE = 1 / 400;

/** More out-of-bag trees than this hardly change a row’s score. */
const ENOUGH_VOTES = 200;

/** Draws bootstrap samples of whole groups, so that an out-of-bag row is one of an unseen patient. */
function bootstrap({ outcome, groups }: Sample, random: Random): () => Int32Array {
  const n = outcome.length;
  const numbers = new Map([...new Set(groups)].map((group, unit) => [group, unit]));
  const unitOf = groups ? groups.map((group) => numbers.get(group) ?? 0) : indices(n);
  const drawn = new Int32Array(groups ? numbers.size : n);
  const draws = Math.ceil(drawn.length * Math.min(MOST_DRAWN / n, 1));
  const counts = new Int32Array(n);
  return () => {
    drawn.fill(0);
    for (let i = 0; i < draws; i++) drawn[Math.floor(random() * drawn.length)]++;
    for (let row = 0; row < n; row++) counts[row] = drawn[unitOf[row]];
    return counts;
  };
}

function growForest(
  sample: Sample,
  seed: number,
  { trees = 500, bins, tries }: ForestOptions,
  onTree?: (tree: Tree, counts: Int32Array) => void,
): Float64Array {
  const { features, outcome, family } = sample;
  const random = randomStream(seed, 'forest');
  const shape = {
    tries: tries ?? Math.max(Math.floor(features.length / 3), Math.floor(Math.sqrt(features.length))),
    maxDepth: 100,
    nodeSize: Math.max(family.probabilities ? 10 : 5, Math.min(outcome.length, MOST_DRAWN) * SMALLEST_SHARE),
    leafSize: 1,
  };
  const grower = new TreeGrower(
    features.map((x) => binFeature(x, bins)),
    shape,
    random,
  );
  const draw = bootstrap(sample, random);
  for (let t = 0; t < trees; t++) {
    const counts = draw();
    const tree = grower.grow(outcome, counts);
    onTree?.(tree, counts);
  }
  return grower.importance;
}

/** The trees can agree on 0 or 1, which have no log odds. */
const softLogit = (share: number) => logit(0.01 + 0.98 * clamp(share, 0, 1));

/** A forest, and each row's mean over the trees that were grown without it. */
export function forestWithVotes(
  sample: Sample,
  seed: number,
  options: ForestOptions,
): { trees: Trees; votes: Float64Array } {
  const { features, outcome } = sample;
  const grown: Tree[] = [];
  const totals = new Float64Array(outcome.length);
  const [votes, unseen] = [new Int32Array(outcome.length), new Int32Array(outcome.length)];
  growForest(sample, seed, options, (tree, counts) => {
    grown.push(tree);
    let count = 0;
    for (let row = 0; row < counts.length; row++) {
      if (counts[row] > 0 || votes[row] >= ENOUGH_VOTES) continue;
      unseen[count++] = row;
      votes[row]++;
    }
    addTree(packTrees([tree]), 0, { columns: features, rows: unseen.subarray(0, count), totals });
  });
  const overall = mean(outcome);
  return {
    trees: packTrees(grown),
    votes: totals.map((total, row) => (votes[row] > 0 ? total / votes[row] : overall)),
  };
}

/** A random forest (Breiman 2001). For probabilities, its out-of-bag predictions calibrate it. */
export function fitForest(sample: Sample, seed: number, options: ForestOptions = {}): ForestModel {
  if (sample.family.probabilities) {
    const { trees, votes } = forestWithVotes(sample, seed, options);
    return { trees, calibration: fitCalibration(votes.map(softLogit), sample.outcome) };
  }
  const grown: Tree[] = [];
  growForest(sample, seed, options, (tree) => grown.push(tree));
  return { trees: packTrees(grown) };
}

/** Each feature's total fall in the sum of squares: ranger's impurity importance, but for a factor. */
export function forestImportance(sample: Sample, seed: number, options: ForestOptions = {}): Float64Array {
  return growForest(sample, seed, options);
}

export function predictForest(
  { trees, calibration }: ForestModel,
  features: readonly Float64Array[],
  rows: number,
): Float64Array {
  const means = sumTrees(trees, features, rows).map((total) => total / trees.sizes.length);
  return calibration ? applyCalibration(calibration, means.map(softLogit)) : means;
}
