import { InputError } from '../work/errors';
import { KERNELS_BASE64 } from './generated/binary';

/** The exports of assembly/index.ts, where each is described. Arrays are passed as byte addresses. */
export interface Kernels {
  dot(x: number, y: number, n: number): number;
  powerSums(x: number, n: number, sums: number): void;
  unitVector(x: number, n: number, range: number): void;
  radixSort(x: number, n: number, order: number, scratch: number): void;
  filterOrder(whole: number, rows: number, positions: number, order: number, n: number): void;
  findTies(x: number, order: number, n: number, sorted: number, ties: number): number;
  setTables(n: number, z: number, sorted: number, halfSteps: number, cosines: number, sums: number): void;
  evaluate(test: number, column: number): number;
  products(columns: number, count: number, vectors: number, vectorCount: number, results: number): void;
  sweep(
    test: number,
    columns: number,
    count: number,
    sizes: number,
    stamps: number,
    critical: number,
    moved: number,
    now: number,
    reached: number,
  ): number;
  donorDistances(
    places: number,
    blocks: number,
    variables: number,
    row: number,
    known: number,
    distances: number,
  ): void;
  nearestDonors(distances: number, blocks: number, nearest: number): void;
}

interface ArrayType<View> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): View;
}

const PAGE = 2 ** 16;
/** All that 32-bit addresses reach, less a page so that no address wraps round. */
const MOST_PAGES = 2 ** 16 - 1;
const ALIGNMENT = 16;

let compiled: WebAssembly.Module | undefined;

function instantiate(memory: WebAssembly.Memory): Kernels {
  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(KERNELS_BASE64), (byte) => byte.charCodeAt(0)));
  return new WebAssembly.Instance(compiled, { env: { memory } }).exports as unknown as Kernels;
}

/**
 * The kernels with a memory, which one user at a time fills from the start. The memory is kept from user to user, so
 * twenty refits need no more than one. It is of the shared kind only because views of that survive its growth.
 */
export class Workspace {
  readonly #memory = new WebAssembly.Memory({ initial: 1, maximum: MOST_PAGES, shared: true });
  readonly kernels = instantiate(this.#memory);
  #buffer = this.#memory.buffer;
  #used = 0;
  #turn = 0;

  /** Goes up with each `clear`: what was allocated in an earlier turn is gone. */
  get turn(): number {
    return this.#turn;
  }

  get bytesInUse(): number {
    return this.#used;
  }

  clear(): this {
    this.#used = ALIGNMENT;
    this.#turn++;
    return this;
  }

  /** The address of this many bytes, which hold whatever was there before. */
  reserve(bytes: number): number {
    const address = this.#used;
    this.#used += Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;
    if (this.#used > this.#buffer.byteLength) this.#grow();
    return address;
  }

  /** Like `reserve`, as an array whose `byteOffset` is its address. */
  allocate<View>(type: ArrayType<View>, length: number): View {
    return this.view(type, this.reserve(length * type.BYTES_PER_ELEMENT), length);
  }

  view<View>(type: ArrayType<View>, address: number, length: number): View {
    return new type(this.#buffer, address, length);
  }

  #grow(): void {
    const pages = this.#buffer.byteLength / PAGE;
    const needed = Math.ceil(this.#used / PAGE);
    try {
      this.#memory.grow(Math.max(needed, Math.min(2 * pages, MOST_PAGES)) - pages);
    } catch {
      throw new InputError(
        'The table is too large for the memory that an analysis can use. Use fewer rows or columns.',
      );
    }
    this.#buffer = this.#memory.buffer;
  }
}

const workspaces = new Map<string, Workspace>();

/** This thread's workspace for one kind of work. */
export function workspaceFor(purpose: 'sorting' | 'analysis'): Workspace {
  const workspace = workspaces.get(purpose) ?? new Workspace();
  workspaces.set(purpose, workspace);
  return workspace;
}
