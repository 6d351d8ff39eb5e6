// hyparquet's decoders trust the counts in a page, so those are checked first.
import type { DataReader, SchemaElement } from 'hyparquet';
import { deltaBinaryUnpack, deltaLengthByteArray } from 'hyparquet/src/delta.js';
import { byteStreamSplit } from 'hyparquet/src/encoding.js';
import { readPlain } from 'hyparquet/src/plain.js';
import { readVarInt } from 'hyparquet/src/thrift.js';
import { InputError } from '../../work/errors';
import { checkUnpackedSize } from '../limits';
import { joinBytes } from '../text/encoding';
import { unsignedAt, type ByteReader } from './byte-reader';

/** A value as Parquet stores it. */
export type Stored = number | bigint | boolean | Uint8Array;

/** Lends the place of `page` to one of hyparquet's functions. */
export function lend<Result>(page: ByteReader, read: (reader: DataReader) => Result): Result {
  const reader = { view: page.view, offset: page.at };
  const result = read(reader);
  page.skip(reader.offset - page.at);
  return result;
}

/**
 * Small whole numbers of `width` bits, as runs and as groups of eight. hyparquet's function for this would write out
 * a run of any length that a page states.
 */
export function readRuns(page: ByteReader, width: number, count: number): Int32Array {
  page.check(width <= 24);
  const values = new Int32Array(count);
  for (let at = 0; at < count;) {
    const header = lend(page, readVarInt);
    const isRun = (header & 1) === 0;
    const end = Math.min(count, at + (header >>> 1) * (isRun ? 1 : 8));
    if (isRun) values.fill(page.unsigned(Math.ceil(width / 8)), at, end);
    else {
      const packed = page.take(Math.ceil(((end - at) * width) / 8));
      for (let bit = 0; at < end; bit += width) {
        const word = unsignedAt(packed, bit >>> 3, Math.min(4, packed.length - (bit >>> 3)), true);
        values[at++] = (word >>> (bit & 7)) & ((1 << width) - 1);
      }
    }
    at = end;
  }
  return values;
}

function checkBlocks(page: ByteReader): ByteReader {
  const [size, parts] = lend(page.from(page.at), (reader) => [readVarInt(reader), readVarInt(reader)]);
  page.check(parts > 0 && size >= parts && size % parts === 0);
  return page;
}

function readDeltas<Values extends Int32Array | BigInt64Array>(page: ByteReader, values: Values): Values {
  lend(checkBlocks(page), (reader) => deltaBinaryUnpack(reader, values.length, values));
  return values;
}

function readStrings(page: ByteReader, count: number): Uint8Array[] {
  const strings = new Array<Uint8Array>(count);
  lend(checkBlocks(page), (reader) => deltaLengthByteArray(reader, count, strings));
  return strings;
}

/** Each string says how much of the one before it starts with. */
function readSharedStarts(page: ByteReader, count: number): Uint8Array[] {
  const shared = readDeltas(page, new Int32Array(count));
  const ends = readStrings(page, count);
  shared.forEach((length, i) =>
    page.check(length >= 0 && length <= (shared[i - 1] + ends[i - 1]?.length || 0)),
  );
  checkUnpackedSize(shared.reduce((sum, length) => sum + length, 0));
  let last: Uint8Array = new Uint8Array();
  return ends.map((end, i) => (last = joinBytes([last.subarray(0, shared[i]), end])));
}

/** `count` values, in any encoding but those of a dictionary. */
export function readValues(
  page: ByteReader,
  encoding: string,
  count: number,
  { type = 'BOOLEAN', type_length: width }: SchemaElement,
): ArrayLike<Stored> {
  if (count === 0) return [];
  const isFixed = type === 'FIXED_LEN_BYTE_ARRAY';
  const checkFit = () => page.check(count * (isFixed ? (width ?? NaN) : 1 / 8) <= page.left);
  switch (encoding) {
    case 'PLAIN':
      checkFit();
      return lend(page, (reader) => readPlain(reader, type, count, width));
    case 'BYTE_STREAM_SPLIT':
      checkFit();
      return lend(page, (reader) => byteStreamSplit(reader, count, type, width));
    case 'RLE':
      return readRuns(page.part(page.int32()), 1, count);
    case 'DELTA_BINARY_PACKED':
      return readDeltas(page, type === 'INT32' ? new Int32Array(count) : new BigInt64Array(count));
    case 'DELTA_LENGTH_BYTE_ARRAY':
      return readStrings(page, count);
    case 'DELTA_BYTE_ARRAY':
      return readSharedStarts(page, count);
    default:
      throw new InputError(
        'The Parquet file is damaged, or encodes its values in a way that cannot be read. Save it again as Parquet version 1, or as CSV.',
      );
  }
}
