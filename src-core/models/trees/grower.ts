import type { Random } from '../../math/random';
import { indices } from '../../math/vectors';
import { type Binned, MOST_BINS } from './bins';
import { LEAF, type Tree } from './trees';

export interface TreeShape {
  /** How many features, drawn at random, each node chooses from. */
  readonly tries: number;
  readonly maxDepth: number;
  /** A node with no more rows than this is a leaf. */
  readonly nodeSize: number;
  /** The fewest rows on either side of a split. */
  readonly leafSize: number;
}

/** The value of a leaf with these rows, from the total of their weighted targets and of their weights. */
export type LeafRule = (total: number, weight: number, rows: Int32Array) => number;

const totals = new Float64Array(MOST_BINS);
const weights = new Float64Array(MOST_BINS);
/** One bit for each bin that has a row, so that a small node costs no more than its rows. */
const occupied = new Int32Array(MOST_BINS / 32);

/** Grows least-squares trees (Breiman, Friedman, Olshen and Stone 1984) from histograms of binned features. */
export class TreeGrower {
  /** The fall in the sum of squares that each feature has brought, over all trees so far. */
  readonly importance: Float64Array;
  private readonly deck: Int32Array;
  /** The rows of the tree being grown, node by node, each with its weight and its weighted target. */
  private readonly rows: Int32Array;
  private readonly rowWeights: Float64Array;
  private readonly rowTotals: Float64Array;
  private readonly best = { score: 0, feature: LEAF, below: 0, above: 0 };

  constructor(
    private readonly features: readonly Binned[],
    private readonly shape: TreeShape,
    private readonly random: Random,
  ) {
    const n = features[0].bins.length;
    this.importance = new Float64Array(features.length);
    this.deck = indices(features.length);
    this.rows = new Int32Array(n);
    this.rowWeights = new Float64Array(n);
    this.rowTotals = new Float64Array(n);
  }

  /** `counts` says how many times each row was drawn. */
  grow(target: Float64Array, counts: Int32Array, leaf: LeafRule = (total, weight) => total / weight): Tree {
    let size = 0;
    for (let row = 0; row < counts.length; row++) {
      if (counts[row] === 0) continue;
      this.rows[size] = row;
      this.rowWeights[size] = counts[row];
      this.rowTotals[size++] = counts[row] * target[row];
    }

    const { best, shape } = this;
    const tree: Tree = { features: [], values: [], skips: [] };
    const branch = (start: number, end: number, depth: number): void => {
      let total = 0;
      let weight = 0;
      for (let i = start; i < end; i++) {
        total += this.rowTotals[i];
        weight += this.rowWeights[i];
      }
      const unsplit = (total * total) / weight;
      best.feature = LEAF;
      best.score = unsplit + 1e-13 * weight;
      if (depth < shape.maxDepth && weight > shape.nodeSize) {
        for (let drawn = 0, tried = 0; tried < shape.tries && drawn < this.deck.length; drawn++) {
          const feature = this.draw(drawn);
          // A category's indicators are soon used up. If they counted, they would end branches that could still split.
          if (this.isSpent(feature, start, end)) continue;
          tried++;
          this.scan(feature, start, end, total, weight);
        }
      }

      const node = tree.features.push(best.feature) - 1;
      tree.skips.push(0);
      if (best.feature === LEAF) {
        tree.values.push(leaf(total, weight, this.rows.subarray(start, end)));
        return;
      }
      const { bins, lows, highs } = this.features[best.feature];
      tree.values.push((highs[best.below] + lows[best.above]) / 2);
      this.importance[best.feature] += best.score - unsplit;
      const middle = this.partition(bins, best.below, start, end);
      branch(start, middle, depth + 1);
      tree.skips[node] = tree.features.length - node;
      branch(middle, end, depth + 1);
    };
    branch(0, size, 0);
    return tree;
  }

  /** The next card of a partial Fisher-Yates shuffle. */
  private draw(drawn: number): number {
    const { deck } = this;
    if (this.shape.tries === deck.length) return drawn;
    const place = drawn + Math.floor(this.random() * (deck.length - drawn));
    const feature = deck[place];
    deck[place] = deck[drawn];
    deck[drawn] = feature;
    return feature;
  }

  /** Whether this is an indicator with one value in all of these rows. */
  private isSpent(feature: number, start: number, end: number): boolean {
    const { bins, lows } = this.features[feature];
    if (lows.length > 2) return false;
    for (let i = start + 1; i < end; i++) if (bins[this.rows[i]] !== bins[this.rows[start]]) return false;
    return true;
  }

  /** Makes this feature's best split the node's, if it beats those before. */
  private scan(feature: number, start: number, end: number, total: number, weight: number): void {
    const { rows, rowTotals, rowWeights, best } = this;
    const { bins, lows } = this.features[feature];
    const { leafSize } = this.shape;
    for (let i = start; i < end; i++) {
      const bin = bins[rows[i]];
      totals[bin] += rowTotals[i];
      weights[bin] += rowWeights[i];
      occupied[bin >> 5] |= 1 << (bin & 31);
    }

    let score = best.score;
    let leftTotal = 0;
    let leftWeight = 0;
    let previous = 0;
    for (let word = 0; word * 32 < lows.length; word++) {
      for (let bits = occupied[word]; bits !== 0; bits &= bits - 1) {
        const bin = word * 32 + 31 - Math.clz32(bits & -bits);
        const rightTotal = total - leftTotal;
        const rightWeight = weight - leftWeight;
        // The score is Σ total²/weight over both sides, multiplied out to spare a division at every bin.
        const scaled = leftTotal * leftTotal * rightWeight + rightTotal * rightTotal * leftWeight;
        if (scaled > score * leftWeight * rightWeight && leftWeight >= leafSize && rightWeight >= leafSize) {
          best.score = score = scaled / (leftWeight * rightWeight);
          best.feature = feature;
          best.below = previous;
          best.above = bin;
        }
        leftTotal += totals[bin];
        leftWeight += weights[bin];
        totals[bin] = weights[bin] = 0;
        previous = bin;
      }
      occupied[word] = 0;
    }
  }

  /** Moves the rows in bins up to `below` to the front, and says where the others begin. */
  private partition(bins: Uint8Array, below: number, start: number, end: number): number {
    const { rows, rowTotals, rowWeights } = this;
    let middle = start;
    for (let i = start; i < end; i++) {
      const row = rows[i];
      const total = rowTotals[i];
      const weight = rowWeights[i];
      rows[i] = rows[middle];
      rowTotals[i] = rowTotals[middle];
      rowWeights[i] = rowWeights[middle];
      rows[middle] = row;
      rowTotals[middle] = total;
      rowWeights[middle] = weight;
      middle += Number(bins[row] <= below);
    }
    return middle;
  }
}
