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
