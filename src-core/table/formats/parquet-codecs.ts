// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- declarations cannot be imported
/// <reference path="./parquet-codecs-types.d.ts" />
import { decompress } from 'fzstd';
import { snappyUncompress } from 'hyparquet/src/snappy.js';
// The package's index would compile WebAssembly in every program that loads this one.
import { decompressBrotli } from 'hyparquet-compressors/src/brotli.js';
import { decompressLz4Raw } from 'hyparquet-compressors/src/lz4.js';
import { InputError } from '../../work/errors';
import { joinBytes } from '../text/encoding';
import type { ByteReader } from './byte-reader';
import { inflate } from './unpack';

type Codec = (packed: ByteReader, size: number) => Uint8Array;

/** hyparquet would take a length of more than 31 bits for a step back, and might never end. */
function unsnap(packed: ByteReader, size: number): Uint8Array {
  while (packed.unsigned(1) > 127);
  while (packed.left > 0) {
    const tag = packed.unsigned(1);
    const [kind, length] = [tag & 3, tag >> 2];
    packed.skip(kind > 0 ? 2 ** (kind - 1) : 1 + (length < 60 ? length : packed.unsigned(length - 59)));
  }
  const page = new Uint8Array(size);
  snappyUncompress(packed.bytes, page);
  return page;
}

/** Hadoop puts its blocks behind their two sizes. Other writers mean one bare block by the same name. */
function unpackLz4(packed: ByteReader, size: number): Uint8Array {
  packed.littleEndian = false;
  const blocks = [];
  while (packed.left > 8) {
    const [length, packedLength] = [packed.unsigned(4), packed.unsigned(4)];
    if (packedLength > packed.left) break;
    blocks.push({ length, bytes: packed.take(packedLength) });
  }
  if (blocks.reduce((sum, { length }) => sum + length, 0) !== size)
    return decompressLz4Raw(packed.bytes, size);
  return joinBytes(blocks.map(({ bytes, length }) => decompressLz4Raw(bytes, length)));
}

function gunzipPage(packed: ByteReader, size: number): Uint8Array {
  const page = new Uint8Array(size);
  let at = 0;
  inflate(packed.bytes, 'gzip', (part) => page.set(part, (at += part.length) - part.length));
  return page.subarray(0, at);
}

/** None of them writes more than the size that the page states. */
const CODECS: Partial<Record<string, Codec>> = {
  UNCOMPRESSED: ({ bytes }) => bytes,
  SNAPPY: unsnap,
  GZIP: gunzipPage,
  ZSTD: ({ bytes }, size) => decompress(bytes, new Uint8Array(size)),
  BROTLI: ({ bytes }, size) => decompressBrotli(bytes, size),
  LZ4: unpackLz4,
  LZ4_RAW: ({ bytes }, size) => decompressLz4Raw(bytes, size),
};

export function codecOf(name: string): Codec {
  const codec = CODECS[name];
  if (codec) return codec;
  throw new InputError(
    'The Parquet file is compressed in a way that cannot be read. Save it with Snappy, gzip or Zstandard, or as CSV.',
  );
}
