import { checkTableSize, checkUnpackedSize } from '../limits';
import { joinBytes } from '../text/encoding';
import type { ByteReader } from './byte-reader';
import type { SpssDictionary } from './spss-dictionary';
import { inflate, viewOf } from './unpack';

export const SYSTEM_MISSING = -Number.MAX_VALUE;
const Code = { padding: 0, end: 252, literal: 253, spaces: 254, missing: 255 };

/** The check value of zlib (RFC 1950), which fflate does not verify. */
function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let at = 0; at < bytes.length; at++) {
    low = (low + bytes[at]) % 65521;
    high = (high + low) % 65521;
  }
  return high * 65536 + low;
}

/** A zsav file holds the byte-coded data in zlib blocks, which a trailer lists. */
function inflateBlocks(reader: ByteReader): Uint8Array {
  const [, trailer] = reader.list(3, 8, () => reader.unsigned(8));
  reader.skip(trailer - reader.at + 20);
  let [total, end] = [0, 0];
  const blocks = reader.list(reader.int32(), 24, () => {
    const [, start, size, packedSize] = [8, 8, 4, 4].map((bytes) => reader.unsigned(bytes));
    reader.check(packedSize > 6 && start >= end && (end = start + packedSize) <= trailer);
    checkUnpackedSize((total += size));
    return { size, packed: reader.bytes.subarray(start, start + packedSize) };
  });
  return joinBytes(
    blocks.map(({ size, packed }) => {
      const parts: Uint8Array[] = [];
      let found = 0;
      inflate(packed, 'zlib', (part) => {
        reader.check((found += part.length) <= size);
        parts.push(part);
      });
      const block = joinBytes(parts);
      reader.check(adler32(block) === viewOf(packed).getUint32(packed.length - 4));
      return block;
    }),
  );
}

/** Calls `visit` for each slot of byte-coded data, with the position of its eight bytes if it has any. */
function walkCodes(coded: Uint8Array, visit: (code: number, literal: number) => void): void {
  for (let at = 0; at < coded.length;) {
    const codes = Math.min(at + 8, coded.length);
    let literal = at + 8;
    for (; at < codes; at++) {
      const code = coded[at];
      if (code === Code.end || (code === Code.literal && literal + 8 > coded.length)) return;
      if (code !== Code.padding) visit(code, literal);
      if (code === Code.literal) literal += 8;
    }
    at = literal;
  }
}

function expand(coded: Uint8Array, size: number, bias: number, littleEndian: boolean): Uint8Array {
  const bytes = new Uint8Array(size);
  const view = viewOf(bytes);
  let at = 0;
  walkCodes(coded, (code, literal) => {
    if (at === size) return;
    if (code === Code.literal) for (let i = 0; i < 8; i++) bytes[at + i] = coded[literal + i];
    else if (code === Code.spaces) bytes.fill(32, at, at + 8);
    else view.setFloat64(at, code === Code.missing ? SYSTEM_MISSING : code - bias, littleEndian);
    at += 8;
  });
  return bytes;
}

/** The cases, uncompressed: eight bytes for each slot. The file must hold as many as it says. */
export function readCases(
  reader: ByteReader,
  dictionary: SpssDictionary,
): { data: Uint8Array; rows: number } {
  const { compression, cases, bias, slots } = dictionary;
  const stored = compression === 2 ? inflateBlocks(reader) : reader.take(reader.left);
  let found = compression === 0 ? stored.length / 8 : 0;
  if (compression !== 0) walkCodes(stored, () => found++);
  const rows = cases < 0 ? found / slots : cases;
  reader.check(Number.isInteger(rows) && Math.floor(found / slots) === rows);
  checkTableSize(rows, dictionary.variables.length);
  checkUnpackedSize(8 * slots * rows);
  return {
    data: compression === 0 ? stored : expand(stored, 8 * slots * rows, bias, reader.littleEndian),
    rows,
  };
}
