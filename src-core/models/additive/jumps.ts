import { workspaceFor } from '../../kernels/workspace';
import { rowNumberType, type RowNumbers } from '../../math/ordering';
import type { Design, Term } from './design';

const MAX_JUMPS = 4;
const MAX_PLACES = 4096;

export interface JumpProposal {
  readonly term: Term;
  /** The sum of squares of the partial residuals that it explains. */
  readonly explained: number;
}

/**
 * Terms that are level, or share one slope, between up to four jumps, fitted to a variable's partial residuals.
 * Jumps are added greedily, and each is placed again given the others. O(n) after sorting.
 */
export function proposeJumps(design: Design, variable: number, partial: Float64Array): JumpProposal[] {
  const basis = design.basis(variable);
  if (basis.whole || basis.size < 3) return [];
  const x = design.variables[variable].values;
  const n = x.length;
  const rows = design.order(variable);
  const line = design.values(design.columnsOf(design.simplest(variable))[0]);

  const workspace = workspaceFor('scratch').clear();
  const { kernels } = workspace;
  const order = workspace.allocate<RowNumbers>(rowNumberType(n), n);
  order.set(rows);
  const taken = workspace.reserve(4 * MAX_JUMPS);
  const rowsBelow = workspace.allocate(Uint32Array, MAX_JUMPS);
  const spacing = Math.ceil(n / MAX_PLACES);
  const room = workspace.room(3 * (Math.floor(n / spacing) + 2));
  kernels.findPlaces(
    order.byteOffset,
    workspace.put(x),
    workspace.put(line),
    workspace.put(partial),
    n,
    spacing,
    design.minStretch,
    room,
  );

  const proposals: JumpProposal[] = [];
  for (let flexibility = 0; flexibility <= 1; flexibility++) {
    for (let jumps = 0; jumps < MAX_JUMPS; jumps++) {
      const explained = kernels.placeJumps(taken, jumps, flexibility === 1, rowsBelow.byteOffset);
      if (explained === 0) break;
      const cuts: number[] = [];
      for (let j = 0; j <= jumps; j++) {
        const below = x[rows[rowsBelow[j] - 1]];
        // Just off the middle, so that a new value halfway between two others falls on the same side in any unit.
        cuts.push(below + 0.500001 * (x[rows[rowsBelow[j]]] - below));
      }
      proposals.push({ term: { variable, flexibility, cuts }, explained });
    }
  }
  return proposals;
}
