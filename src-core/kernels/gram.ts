// Products of many vectors. Their plain twins are `gramMatrix` in math/vectors.ts and `solveLower` in math/cholesky.ts.
import { workspaceFor } from './workspace';

/** How many entries of each vector the kernel takes at a time, so that all stay in the cache. */
const BLOCK = 128;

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
    this.padded = 4 * Math.ceil(size / 4);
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
    const sums = new Float64Array(size * size);
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) sums[i * size + j] = sums[j * size + i] = total[i * padded + j];
    }
    return sums;
  }

  private flush(): void {
    const { block, padded, total } = this;
    this.workspace.kernels.addGram(
      block.byteOffset,
      padded,
      BLOCK,
      total.byteOffset,
      block instanceof Float32Array,
    );
    this.waiting = 0;
  }
}

/** x'A⁻¹x for each row x of a matrix with `size` columns, given A's Cholesky factor. */
export function quadraticForms(factor: Float64Array, size: number, matrix: Float64Array): Float64Array {
  const count = matrix.length / size;
  const workspace = workspaceFor('scratch').clear();
  const forms = workspace.room(count);
  workspace.kernels.quadraticForms(workspace.put(factor), size, workspace.put(matrix), count, forms);
  return workspace.read(forms, count);
}
