// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- declarations cannot be imported
/// <reference path="./parquet-codecs-types.d.ts" />
import { decompress } from 'fzstd';
import { snappyUncompress } from 'hyparquet/src/snappy.js';
// The package's index would compile WebAssembly in every program that loads this one.
import { decompressBrotli } from 'hyparquet-compressors/src/brotli.js';
import { decompressLz4, decompressLz4Raw } from 'hyparquet-compressors/src/lz4.js';
import { InputError } from '../../work/errors';
import { inflate } from './unpack';

type Codec = (packed: Uint8Array, size: number) => Uint8Array;

const filling =
  (fill: (packed: Uint8Array, page: Uint8Array) => void): Codec =>
  (packed, size) => {
    const page = new Uint8Array(size);
    fill(packed, page);
    return page;
  };

function gunzipPage(packed: Uint8Array, size: number): Uint8Array {
  const page = new Uint8Array(size);
  let at = 0;
  inflate(packed, 'gzip', (part) => page.set(part, (at += part.length) - part.length));
  return page.subarray(0, at);
}

/** None of them writes more than the size that the page states. */
const CODECS: Partial<Record<string, Codec>> = {
  UNCOMPRESSED: (packed) => packed,
  SNAPPY: filling(snappyUncompress),
  GZIP: gunzipPage,
  ZSTD: (packed, size) => decompress(packed, new Uint8Array(size)),
  BROTLI: decompressBrotli,
  LZ4: decompressLz4,
  LZ4_RAW: decompressLz4Raw,
};

export function codecOf(name: string): Codec {
  const codec = CODECS[name];
  if (codec) return codec;
  throw new InputError(
    'The Parquet file is compressed in a way that cannot be read. Save it with Snappy, gzip or Zstandard, or as CSV.',
  );
}
