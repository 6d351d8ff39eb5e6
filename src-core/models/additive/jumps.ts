import { dot } from '../../math/vectors';
import type { Design, Term } from './design';

const MAX_JUMPS = 4;
const MAX_PLACES = 4096;

/** Running sums over the rows in the order of x, at each place where the effect could jump and at both ends. */
interface Places {
  readonly rows: number[];
  readonly x: number[];
  readonly y: number[];
}

interface JumpSearch {
  readonly places: Places;
  /** Σx² and Σxy over all rows, if the stretches between jumps share a slope. */
  readonly slope?: { readonly xx: number; readonly xy: number };
  readonly minRows: number;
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

/**
 * The places with the one more that explains most, if there is room for it. Each stretch has its own level, which
 * takes (Σy)²/m of y's squares, and likewise from the sums that give the slope.
 */
function addJump({ places, slope, minRows }: JumpSearch, taken: readonly number[]): Placement | undefined {
  const { rows, x, y } = places;
  const bounds = [0, ...taken, rows.length - 1];
  const level = (u: number[], v: number[], from: number, to: number) =>
    ((u[to] - u[from]) * (v[to] - v[from])) / (rows[to] - rows[from]);
  const levelsBut = (u: number[], v: number[], s: number) =>
    bounds.reduce((total, to, i) => (i === 0 || i === s ? total : total + level(u, v, bounds[i - 1], to)), 0);

  let best = -1;
  let most = 0;
  for (let s = 1; s < bounds.length; s++) {
    const from = bounds[s - 1];
    const to = bounds[s];
    const yy = levelsBut(y, y, s);
    const xx = slope ? slope.xx - levelsBut(x, x, s) : 0;
    const xy = slope ? slope.xy - levelsBut(x, y, s) : 0;
    for (let place = from + 1; place < to; place++) {
      const left = rows[place] - rows[from];
      const right = rows[to] - rows[place];
      if (left < minRows || right < minRows) continue;
      const leftY = (y[place] - y[from]) / left;
      const rightY = (y[to] - y[place]) / right;
      let explained = yy + leftY * leftY * left + rightY * rightY * right;
      if (slope) {
        const leftX = x[place] - x[from];
        const rightX = x[to] - x[place];
        const spread = xx - (leftX * leftX) / left - (rightX * rightX) / right;
        if (spread > 1e-6 * slope.xx) explained += (xy - leftX * leftY - rightX * rightY) ** 2 / spread;
      }
      if (explained > most * (1 + 1e-9)) {
        best = place;
        most = explained;
      }
    }
  }
  return best < 0 ? undefined : { taken: [...taken, best].sort((a, b) => a - b), explained: most };
}

function findPlaces(
  order: ArrayLike<number>,
  values: Float64Array,
  x: Float64Array,
  y: Float64Array,
): Places {
  const places: Places = { rows: [0], x: [0], y: [0] };
  const spacing = Math.ceil(order.length / MAX_PLACES);
  for (let i = 1, next = spacing, sumX = 0, sumY = 0; i <= order.length; i++) {
    sumX += x[order[i - 1]];
    sumY += y[order[i - 1]];
    if (i === order.length || (i >= next && values[order[i]] > values[order[i - 1]])) {
      places.rows.push(i);
      places.x.push(sumX);
      places.y.push(sumY);
      next = i + spacing;
    }
  }
  return places;
}

/**
 * Terms that are level, or share one slope, between up to four jumps, fitted to a variable's partial residuals.
 * Jumps are added greedily, and each is placed again given the others. O(n) after sorting.
 */
export function proposeJumps(design: Design, variable: number, partial: Float64Array): JumpProposal[] {
  const basis = design.basis(variable);
  if (basis.whole || basis.functions.length < 3) return [];
  const x = design.variables[variable].values;
  const order = design.order(variable);
  const line = design.values(design.columnsOf(design.simplest(variable))[0]);
  const places = findPlaces(order, x, line, partial);
  function cutAt(place: number): number {
    const [below, above] = [x[order[places.rows[place] - 1]], x[order[places.rows[place]]]];
    // Just off the middle, so that a new value halfway between two others falls on the same side in any unit.
    return below + 0.500001 * (above - below);
  }

  const proposals: JumpProposal[] = [];
  for (const slope of [undefined, { xx: dot(line, line), xy: dot(line, partial) }]) {
    const search = { places, slope, minRows: design.minStretch };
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
      proposals.push({ term: { variable, flexibility: slope ? 1 : 0, cuts: taken.map(cutAt) }, explained });
      next = taken.length < MAX_JUMPS ? addJump(search, taken) : undefined;
    }
  }
  return proposals;
}
