import type { Design, Term } from './design';

const MAX_JUMPS = 4;

/** Running sums over the rows in the order of x, so that any stretch's sums of squares cost O(1). */
class Stretches {
  private readonly sums: Record<'x' | 'y' | 'xx' | 'xy', Float64Array>;

  constructor(order: Int32Array, x: Float64Array, y: Float64Array) {
    const empty = () => new Float64Array(order.length + 1);
    const sums = (this.sums = { x: empty(), y: empty(), xx: empty(), xy: empty() });
    for (let i = 0; i < order.length; i++) {
      const row = order[i];
      sums.x[i + 1] = sums.x[i] + x[row];
      sums.y[i + 1] = sums.y[i] + y[row];
      sums.xx[i + 1] = sums.xx[i] + x[row] * x[row];
      sums.xy[i + 1] = sums.xy[i] + x[row] * y[row];
    }
  }

  /** Adds (or with sign −1 takes out) a stretch with its own level: between-sum of y², within-sums of x² and xy. */
  tally(totals: Float64Array, from: number, to: number, sign: number): void {
    const { x, y, xx, xy } = this.sums;
    const sumX = x[to] - x[from];
    const sumY = y[to] - y[from];
    const share = 1 / (to - from);
    totals[0] += sign * sumY * sumY * share;
    totals[1] += sign * (xx[to] - xx[from] - sumX * sumX * share);
    totals[2] += sign * (xy[to] - xy[from] - sumX * sumY * share);
  }
}

interface JumpSearch {
  readonly stretches: Stretches;
  /** The positions in the order at which x changes. */
  readonly places: readonly number[];
  readonly rows: number;
  readonly minRows: number;
  readonly sloped: boolean;
}

interface Placement {
  readonly taken: readonly number[];
  readonly explained: number;
}

export interface JumpProposal {
  readonly term: Term;
  /** The sum of squares of the partial residuals that it explains. */
  readonly explained: number;
}

/** The places with the one more that explains most, if there is room for it. */
function addJump(search: JumpSearch, taken: readonly number[]): Placement | undefined {
  const { stretches, places, rows, minRows, sloped } = search;
  const bounds = [0, ...taken, rows];
  const totals = new Float64Array(3);
  for (let s = 1; s < bounds.length; s++) stretches.tally(totals, bounds[s - 1], bounds[s], 1);

  const split = new Float64Array(3);
  let best = -1;
  let most = 0;
  let s = 1;
  for (const place of places) {
    while (bounds[s] < place) s++;
    if (place - bounds[s - 1] < minRows || bounds[s] - place < minRows) continue;
    for (let k = 0; k < 3; k++) split[k] = totals[k];
    stretches.tally(split, bounds[s - 1], bounds[s], -1);
    stretches.tally(split, bounds[s - 1], place, 1);
    stretches.tally(split, place, bounds[s], 1);
    const explained = split[0] + (sloped && split[1] > 1e-6 * rows ? split[2] ** 2 / split[1] : 0);
    if (explained > most * (1 + 1e-9)) [best, most] = [place, explained];
  }
  return best < 0 ? undefined : { taken: [...taken, best].sort((a, b) => a - b), explained: most };
}

/**
 * Terms that are level, or share one slope, between up to four jumps, fitted to a variable's partial residuals.
 * Jumps are added greedily, and each is placed again given the others. O(n) after sorting.
 */
export function proposeJumps(
  design: Design,
  variable: number,
  partial: Float64Array,
  minRows: number,
): JumpProposal[] {
  const basis = design.basis(variable);
  if (basis.whole || basis.functions.length < 3) return [];
  const x = design.variables[variable].values;
  const order = design.order(variable);
  const [line] = design.columnsOf(design.simplest(variable));
  const stretches = new Stretches(order, design.values(line), partial);
  const places: number[] = [];
  const spacing = Math.ceil(order.length / 4096);
  for (let i = spacing; i < order.length; i++) {
    if (x[order[i]] > x[order[i - 1]]) {
      places.push(i);
      i += spacing - 1;
    }
  }
  // Just off the middle, so that a new value halfway between two others falls on the same side in any unit.
  const cutAt = (place: number) => x[order[place - 1]] + 0.500001 * (x[order[place]] - x[order[place - 1]]);

  const proposals: JumpProposal[] = [];
  for (const sloped of [false, true]) {
    const search = { stretches, places, rows: order.length, minRows, sloped };
    let next = addJump(search, []);
    while (next) {
      let placement: Placement = next;
      for (const place of next.taken.length > 1 ? next.taken : []) {
        placement =
          addJump(
            search,
            placement.taken.filter((other) => other !== place),
          ) ?? placement;
      }
      const { taken, explained } = placement;
      proposals.push({ term: { variable, flexibility: Number(sloped), cuts: taken.map(cutAt) }, explained });
      next = taken.length < MAX_JUMPS ? addJump(search, taken) : undefined;
    }
  }
  return proposals;
}
