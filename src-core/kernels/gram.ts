// Products of many vectors. Their plain twins are `dot` in math/vectors.ts and `solveLower` in math/cholesky.ts.
import { borrowZeros } from '../math/borrowed';
import { dot } from '../math/vectors';
import { workspaceFor } from './workspace';

/** How many entries of each vector the kernel takes at a time, so that all stay in the cache. */
const BLOCK = 128;

const inFours = (count: number) => 4 * Math.ceil(count / 4);

/** Sums x·x' over vectors that come one by one, and so need never be held together. It uses the scratch workspace. */
export class OuterProducts {
  private readonly workspace = workspaceFor('scratch').clear();
  private readonly padded: number;
  private readonly block: Float64Array | Float32Array;
  private readonly total: Float64Array;
  private waiting = 0;

  /** With single precision it is twice as fast, and each block's sums are good to seven digits. */
  constructor(
    private readonly size: number,
    precision: typeof Float64Array | typeof Float32Array = Float64Array,
  ) {
    this.padded = inFours(size);
    this.block = this.workspace.allocate<Float64Array | Float32Array>(precision, this.padded * BLOCK).fill(0);
    this.total = this.workspace.allocate(Float64Array, this.padded ** 2).fill(0);
  }

  add(x: Float64Array): void {
    const { block, size, waiting } = this;
    for (let i = 0; i < size; i++) block[i * BLOCK + waiting] = x[i];
    if (++this.waiting === BLOCK) this.flush();
  }

  /** With both triangles. */
  finish(): Float64Array {
    const { size, padded, total } = this;
    if (this.waiting > 0) {
      for (let i = 0; i < size; i++) this.block.fill(0, i * BLOCK + this.waiting, (i + 1) * BLOCK);
      this.flush();
    }
    const sums = borrowZeros(size * size);
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) sums[i * size + j] = sums[j * size + i] = total[i * padded + j];
    }
    return sums;
  }

  private flush(): void {
    const { block, padded, total } = this;
    const vectors = block.byteOffset;
    this.workspace.kernels.addProducts(
      vectors,
      padded,
      vectors,
      padded,
      BLOCK,
      total.byteOffset,
      block instanceof Float32Array,
    );
    this.waiting = 0;
  }
}

/** Longer vectors leave the cache between one product and the next, and go to the kernel in stretches of this length. */
const STRETCH = 2040;

/** For each of `xs` in turn, its product with each of `ys`. If they are one list, only the lower triangle counts. */
export function crossProducts(xs: readonly Float64Array[], ys: readonly Float64Array[]): Float64Array {
  const products = new Float64Array(xs.length * ys.length);
  const n = xs[0]?.length ?? 0;
  const forEachPair = (productOf: (i: number, j: number) => number) => {
    for (let i = 0; i < xs.length; i++)
      for (let j = 0; j < (xs === ys ? i + 1 : ys.length); j++) products[i * ys.length + j] = productOf(i, j);
    return products;
  };
  if (n <= STRETCH || xs.length < 3) return forEachPair((i, j) => dot(xs[i], ys[j]));

  const workspace = workspaceFor('scratch').clear();
  const [rows, columns] = [inFours(xs.length), inFours(ys.length)];
  const lists = xs === ys ? [xs] : [xs, ys];
  const blocks = lists.map(({ length }) => workspace.allocate(Float64Array, inFours(length) * STRETCH));
  const [first, second = first] = blocks.map(({ byteOffset }) => byteOffset);
  const totals = workspace.allocate(Float64Array, rows * columns).fill(0);
  for (let start = 0; start < n; start += STRETCH) {
    lists.forEach((vectors, k) => {
      if (start === 0 || start + STRETCH > n) blocks[k].fill(0);
      vectors.forEach((vector, i) => blocks[k].set(vector.subarray(start, start + STRETCH), i * STRETCH));
    });
    workspace.kernels.addProducts(first, rows, second, columns, STRETCH, totals.byteOffset, false);
  }
  return forEachPair((i, j) => totals[i * columns + j]);
}

/** The lower triangle of X'X. */
export const gramMatrix = (columns: readonly Float64Array[]): Float64Array => crossProducts(columns, columns);

/** x'A⁻¹x for each row x of a matrix with `size` columns, given A's Cholesky factor. */
export function quadraticForms(factor: Float64Array, size: number, matrix: Float64Array): Float64Array {
  const count = matrix.length / size;
  const workspace = workspaceFor('scratch').clear();
  const [forms, l, some] = [workspace.room(count), workspace.put(factor), workspace.room(BLOCK * size)];
  for (let first = 0; first < count; first += BLOCK) {
    workspace.write(some, matrix.subarray(first * size, (first + BLOCK) * size));
    workspace.kernels.quadraticForms(l, size, some, Math.min(BLOCK, count - first), forms + 8 * first);
  }
  return workspace.read(forms, count);
}
