import { Gunzip, Inflate, Unzlib } from 'fflate';
import { InputError } from '../../work/errors';
import { checkUnpackedSize } from '../limits';
import { joinBytes, startsWith } from '../text/encoding';

/** Deflate expands at most 1,032 times, so one step never gives more than 17 MB. */
const STEP = 2 ** 14;
const STREAMS = { gzip: Gunzip, zlib: Unzlib, raw: Inflate };

export const damaged = (what: string) =>
  new InputError(`The ${what} is damaged or cut short. Export, copy or download it again.`);

/** Unpacks step by step, so that `onPart` can refuse before much is allocated. */
export function inflate(
  packed: Uint8Array,
  wrapping: keyof typeof STREAMS,
  onPart: (part: Uint8Array) => void,
): void {
  const stream = new STREAMS[wrapping](onPart);
  try {
    for (let at = 0; at < packed.length; at += STEP) {
      stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
    }
  } catch (error) {
    throw error instanceof InputError ? error : damaged('compressed file');
  }
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
});

/** The check value of gzip and zip (RFC 1952, section 8). fflate does not verify it. */
export function crc32(bytes: Uint8Array, before = 0): number {
  let crc = ~before;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

export const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export const isGzip = (bytes: Uint8Array) => startsWith(bytes, '\x1f\x8b');

export function gunzip(packed: Uint8Array): Uint8Array {
  if (packed.length < 18) throw damaged('compressed file');
  const parts: Uint8Array[] = [];
  let size = 0;
  inflate(packed, 'gzip', (part) => {
    checkUnpackedSize((size += part.length));
    parts.push(part);
  });
  const bytes = joinBytes(parts);
  // A file may hold several members. The trailer is that of the last.
  const view = viewOf(packed);
  const [crc, last] = [8, 4].map((back) => view.getUint32(packed.length - back, true));
  if (last > size || crc32(bytes.subarray(size - last)) !== crc) throw damaged('compressed file');
  return bytes;
}
