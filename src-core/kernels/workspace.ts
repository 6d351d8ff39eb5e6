import { borrowZeros } from '../math/borrowed';
import { InputError } from '../work/errors';
import { KERNELS_BASE64 } from './generated/binary';
import type { Kernels } from './kernels';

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
  #numbers = new Float64Array(this.#buffer);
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

  /** Frees what was allocated since so many bytes were in use. */
  rewind(bytesInUse: number): this {
    this.#used = bytesInUse;
    return this;
  }

  /** The address of this many bytes, which hold whatever was there before. */
  reserve(bytes: number): number {
    const address = this.#used;
    this.#used += Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;
    if (this.#used > this.#buffer.byteLength) this.#grow();
    return address;
  }

  /** The address of room for this many doubles. */
  room(length: number): number {
    return this.reserve(8 * length);
  }

  /** The address of a copy of these values. */
  put(values: Float64Array): number {
    const address = this.room(values.length);
    this.write(address, values);
    return address;
  }

  write(address: number, values: Float64Array): void {
    this.#numbers.set(values, address / 8);
  }

  /** A copy of so many doubles, which outlasts the turn. Its memory is borrowed. */
  read(address: number, length: number): Float64Array {
    const copy = borrowZeros(length);
    copy.set(this.#numbers.subarray(address / 8, address / 8 + length));
    return copy;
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
    this.#numbers = new Float64Array(this.#buffer);
  }
}

const workspaces = new Map<string, Workspace>();

/** This thread's workspace for a table's columns, for a least-squares fit, or for one call. */
export function workspaceFor(purpose: 'analysis' | 'fit' | 'scratch'): Workspace {
  const workspace = workspaces.get(purpose) ?? new Workspace();
  workspaces.set(purpose, workspace);
  return workspace;
}
