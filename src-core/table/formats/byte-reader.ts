import { damaged, viewOf } from './unpack';

/** Reads a binary file from front to back. Nothing past its end is read, and no count is trusted that would not fit. */
export class ByteReader {
  at = 0;
  littleEndian = true;
  readonly view: DataView;

  constructor(
    readonly bytes: Uint8Array,
    private readonly what: string,
  ) {
    this.view = viewOf(bytes);
  }

  get left(): number {
    return this.bytes.length - this.at;
  }

  check(condition: boolean): void {
    if (!condition) throw damaged(this.what);
  }

  /** Moves on, and gives the position before. */
  skip(length: number): number {
    this.check(length >= 0 && length <= this.left);
    this.at += length;
    return this.at - length;
  }

  take(length: number): Uint8Array {
    return this.bytes.subarray(this.skip(length), this.at);
  }

  /** A reader of other bytes of the same file. */
  over(bytes: Uint8Array): ByteReader {
    const reader = new ByteReader(bytes, this.what);
    reader.littleEndian = this.littleEndian;
    return reader;
  }

  /** A reader of the next `length` bytes alone. */
  part(length: number): ByteReader {
    return this.over(this.take(length));
  }

  /** A second reader of these bytes, from another position. */
  from(at: number): ByteReader {
    const reader = this.over(this.bytes);
    reader.skip(at);
    return reader;
  }

  /** `count` items of at least `size` bytes each. */
  list<Item>(count: number, size: number, read: (index: number) => Item): Item[] {
    this.check(count >= 0 && count * size <= this.left);
    return Array.from({ length: count }, (_, index) => read(index));
  }

  ascii(length: number): string {
    return String.fromCharCode(...this.take(length));
  }

  unsigned(size: number): number {
    return unsignedAt(this.bytes, this.skip(size), size, this.littleEndian);
  }

  int32(): number {
    return this.view.getInt32(this.skip(4), this.littleEndian);
  }

  float64(): number {
    return this.view.getFloat64(this.skip(8), this.littleEndian);
  }
}

export function unsignedAt(bytes: Uint8Array, at: number, size: number, littleEndian: boolean): number {
  let value = 0;
  for (let i = 0; i < size; i++) value = value * 256 + bytes[at + (littleEndian ? size - 1 - i : i)];
  return value;
}

export function untilZero(bytes: Uint8Array): Uint8Array {
  const end = bytes.indexOf(0);
  return end < 0 ? bytes : bytes.subarray(0, end);
}
