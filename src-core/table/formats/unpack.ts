import { Gunzip, Inflate, Unzlib } from 'fflate';
import { InputError } from '../../work/errors';
import { checkUnpackedSize, LIMITS, megabytes } from '../limits';
import { joinBytes, startsWith } from '../text/encoding';

const MOST_EXPANSION = 1032;
/** So one step of deflate never gives more than 17 MB. */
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

/** Up to this size the unpacked parts are kept as they come. Larger data are first only measured. */
const KEPT = 2 ** 27;

function unpackAll(packed: Uint8Array): Uint8Array {
  let parts: Uint8Array[] = [];
  let size = 0;
  inflate(packed, 'gzip', (part) => {
    checkUnpackedSize((size += part.length));
    if (size <= KEPT) parts.push(part);
    else parts = [];
  });
  if (size <= KEPT) return joinBytes(parts);
  const bytes = new Uint8Array(size);
  let at = 0;
  inflate(packed, 'gzip', (part) => bytes.set(part, (at += part.length) - part.length));
  return bytes;
}

export function gunzip(packed: Uint8Array): Uint8Array {
  if (packed.length < 18) throw damaged('compressed file');
  // A file may hold several members. The trailer is that of the last.
  const [crc, stated] = [8, 4].map((back) => viewOf(packed).getUint32(packed.length - back, true));
  if (stated > MOST_EXPANSION * packed.length) throw damaged('compressed file');
  if (stated > LIMITS.bytes) {
    throw new InputError(
      `The compressed file is cut short, or unpacks to more than ${megabytes(LIMITS.bytes)}, which is the most that can be read. Download it again, or save fewer rows or variables.`,
    );
  }
  const bytes = unpackAll(packed);
  if (stated > bytes.length || crc32(bytes.subarray(bytes.length - stated)) !== crc)
    throw damaged('compressed file');
  return bytes;
}
