import { midRanks } from '../kernels/ranks';
import { sum, take } from '../math/vectors';
import { type Ordering, type Ranked, shareOfPairs } from './pairs';

/** A row that ended is compared with every row that is known to have lasted longer. It should have the higher value. */
export interface Endings {
  readonly times: Float64Array;
  /** 1, or 0 for a row that is only known to have outlasted its time. */
  readonly ended: Float64Array;
  readonly groups?: Int32Array;
}

/** Counts ranks, and tells how many lie below one in O(log n) (Fenwick 1994). */
class Tally {
  total = 0;
  private readonly tree: Int32Array;

  constructor(highest: number) {
    this.tree = new Int32Array(highest + 1);
  }

  add(rank: number): void {
    this.total++;
    for (let i = rank; i < this.tree.length; i += i & -i) this.tree[i]++;
  }

  /** Equal ranks count half. */
  below(rank: number): number {
    return (this.upTo(rank - 1) + this.upTo(rank)) / 2;
  }

  private upTo(rank: number): number {
    let count = 0;
    for (let i = rank; i > 0; i -= i & -i) count += this.tree[i];
    return count;
  }
}

function order(
  { times, ended }: Endings,
  rows: Int32Array,
  predicted: Float64Array,
  influence: Float64Array,
): Ordering | undefined {
  const sorted = rows
    .slice()
    .sort((a, b) => (times[a] === times[b] ? ended[b] - ended[a] : times[a] - times[b]));
  const ranks = midRanks(take(predicted, sorted)).map(Math.floor);
  // Rows that ended together are not compared with each other.
  const blocks: number[][] = [];
  sorted.forEach((row, i) => {
    const together = i > 0 && ended[row] === 1 && times[row] === times[sorted[i - 1]];
    if (together) blocks[blocks.length - 1].push(i);
    else blocks.push([i]);
  });

  const [pairs, right] = [new Float64Array(rows.length), new Float64Array(rows.length)];
  const earlier = new Tally(rows.length);
  for (const block of blocks) {
    for (const i of block) [pairs[i], right[i]] = [earlier.total, earlier.total - earlier.below(ranks[i])];
    for (const i of block) if (ended[sorted[i]] === 1) earlier.add(ranks[i]);
  }
  const found = { pairs: sum(pairs), share: sum(right) / sum(pairs) };
  if (found.pairs === 0) return undefined;

  const later = new Tally(rows.length);
  for (const block of blocks.reverse()) {
    for (const i of block.filter((place) => ended[sorted[place]] === 1)) {
      pairs[i] += later.total;
      right[i] += later.below(ranks[i]);
    }
    for (const i of block) later.add(ranks[i]);
  }
  sorted.forEach((row, i) => (influence[row] += right[i] - found.share * pairs[i]));
  return found;
}

/** Harrell's C, if some fold has two rows that can be compared. */
export function concord(endings: Endings, repeats: readonly Ranked[]) {
  const { ended, groups } = endings;
  return shareOfPairs((...rest) => order(endings, ...rest), repeats, { groups, trials: sum(ended) / 2 });
}
