import { type Random, randomStream } from '../../math/random';
import { clamp, indices } from '../../math/vectors';
import type { Sample } from '../training-data';
import { binFeature } from './bins';
import { type LeafRule, TreeGrower } from './grower';
import { addTree, packTrees, type Tree } from './trees';

export interface BoostingOptions {
  /** Levels of splits in each tree. 1 gives an additive model. */
  readonly depth: number;
  readonly shrinkage: number;
  /** The share of the rows that each tree sees. */
  readonly bag?: number;
  /** How many features each split chooses from; all unless set. */
  readonly tries?: number;
  readonly bins?: number;
}

const MOST_DRAWN = 5000;
/** A leaf with rows of one class has no finite best step. */
const LARGEST_STEP = 4;

/**
 * Stochastic gradient boosting (Friedman 2001 and 2002), one tree at a time: squared error for amounts,
 * and the binomial deviance with one Newton step per leaf for probabilities.
 */
export class Booster {
  /** The score of every row before the first tree. For probabilities, scores are log odds. */
  readonly start: number;
  readonly trees: Tree[] = [];
  private readonly grower: TreeGrower;
  private readonly random: Random;
  private readonly scores: Float64Array;
  private readonly residuals: Float64Array;
  private readonly deck: Int32Array;
  private readonly counts: Int32Array;
  private readonly drawn: number;
  private readonly leaf: LeafRule;

  constructor(
    private readonly sample: Sample,
    seed: number,
    { depth, shrinkage, bag = 0.5, tries = sample.features.length, bins }: BoostingOptions,
  ) {
    const { features, outcome, family } = sample;
    const n = outcome.length;
    this.start = family.start(outcome);
    this.scores = new Float64Array(n).fill(this.start);
    this.residuals = new Float64Array(n);
    this.deck = indices(n);
    this.counts = new Int32Array(n);
    this.drawn = Math.min(Math.ceil(bag * n), MOST_DRAWN);
    this.random = randomStream(seed, 'boosting');

    // R's gbm asks for ten rows in a leaf, which would leave a small table hardly any split.
    const leafSize = clamp(Math.floor(this.drawn / 10), 2, 10);
    this.grower = new TreeGrower(
      features.map((x) => binFeature(x, bins)),
      { tries, maxDepth: depth, nodeSize: 2 * leafSize - 1, leafSize },
      this.random,
    );
    this.leaf = (total, weight, rows) => {
      if (!family.probabilities) return (shrinkage * total) / weight;
      let curvature = 1e-12;
      for (const row of rows)
        curvature += Math.abs(this.residuals[row]) * (1 - Math.abs(this.residuals[row]));
      return shrinkage * clamp(total / curvature, -LARGEST_STEP, LARGEST_STEP);
    };
  }

  /** Each feature's total fall in the sum of squares: gbm's relative influence. */
  get importance(): Float64Array {
    return this.grower.importance;
  }

  addTree(): Tree {
    const { deck, counts, scores, residuals } = this;
    const { features, outcome, family } = this.sample;
    counts.fill(0);
    for (let i = 0; i < this.drawn; i++) {
      const place = i + Math.floor(this.random() * (deck.length - i));
      const row = deck[place];
      deck[place] = deck[i];
      deck[i] = row;
      counts[row] = 1;
      residuals[row] = outcome[row] - family.expected(scores[row]);
    }
    const tree = this.grower.grow(residuals, counts, this.leaf);
    addLeaves(scores, tree, features);
    this.trees.push(tree);
    return tree;
  }

  growTo(trees: number): this {
    while (this.trees.length < trees) this.addTree();
    return this;
  }

  predict(features: readonly Float64Array[], rows: number): Float64Array {
    const scores = new Float64Array(rows).fill(this.start);
    for (const tree of this.trees) addLeaves(scores, tree, features);
    return scores.map(this.sample.family.expected);
  }
}

export function addLeaves(scores: Float64Array, tree: Tree, features: readonly Float64Array[]): void {
  addTree(packTrees([tree]), 0, { columns: features, rows: indices(scores.length), totals: scores });
}
