// The SIMD twins of two functions of math/cholesky.ts, for matrices large enough to repay a copy.
import { workspaceFor } from './workspace';

export function fastCholesky(a: Float64Array, size: number, tolerance = 1e-10): Float64Array {
  const workspace = workspaceFor('scratch').clear();
  const address = workspace.put(a);
  workspace.kernels.cholesky(address, size, tolerance);
  return workspace.read(address, size * size);
}

export function fastInverse(l: Float64Array, size: number): Float64Array {
  const workspace = workspaceFor('scratch').clear();
  const address = workspace.put(l);
  workspace.kernels.inverse(address, size, workspace.room(size * size));
  return workspace.read(address, size * size);
}

/** The factor of A + penalty·I, and the diagonal of that matrix's inverse. */
export function ridgeFactor(
  a: Float64Array,
  size: number,
  penalty: number,
): { factor: Float64Array; diagonal: Float64Array } {
  const workspace = workspaceFor('scratch').clear();
  const address = workspace.put(a);
  const diagonal = workspace.room(size);
  const room = workspace.room(size * size);
  const factor = workspace.view(Float64Array, address, size * size);
  for (let j = 0; j < size; j++) factor[j * size + j] += penalty;
  workspace.kernels.cholesky(address, size, 1e-10);
  workspace.kernels.inverseDiagonal(address, size, room, diagonal);
  return { factor: workspace.read(address, size * size), diagonal: workspace.read(diagonal, size) };
}
