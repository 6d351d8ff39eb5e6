import { joinBytes } from '../text/encoding';
import { crc32, damaged, inflate, viewOf } from './unpack';
import { InputError } from '../../work/errors';

export interface ZipEntry {
  readonly name: string;
  /** Unpacked, as the archive says. Unpacking holds it to that. */
  readonly size: number;
  readonly crc: number;
  readonly method: number;
  readonly packed: Uint8Array;
}

const [END, DIRECTORY, ZIP64] = [0x06054b50, 0x02014b50, 0xffffffff];
const [STORED, DEFLATED] = [0, 8];

function readDirectory(bytes: Uint8Array): ZipEntry[] {
  const view = viewOf(bytes);
  const u16 = (at: number) => view.getUint16(at, true);
  const u32 = (at: number) => view.getUint32(at, true);
  const u64 = (at: number) => u32(at) + 2 ** 32 * u32(at + 4);
  let end = bytes.length - 22;
  while (u32(end) !== END) end--;
  const entries = [];
  let at = u32(end + 16) === ZIP64 ? u64(u64(end - 12) + 48) : u32(end + 16);
  while (u32(at) === DIRECTORY) {
    if (u16(at + 8) & 1)
      throw new InputError('The file is protected by a password. Save a copy without one.');
    const extras = at + 46 + u16(at + 28);
    const extrasEnd = extras + u16(at + 30);
    let wide = extras;
    while (wide < extrasEnd && u16(wide) !== 1) wide += 4 + u16(wide + 2);
    wide -= 4;
    const [size, packedSize, header] = [24, 20, 42].map((field) =>
      u32(at + field) === ZIP64 ? u64((wide += 8)) : u32(at + field),
    );
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    entries.push({
      name: new TextDecoder().decode(bytes.subarray(at + 46, extras)),
      size,
      crc: u32(at + 16),
      method: u16(at + 10),
      packed: bytes.subarray(start, start + packedSize),
    });
    at = extrasEnd + u16(at + 32);
  }
  return entries;
}

/** The directory of a zip archive (PKWARE's APPNOTE, section 4.3), with the sizes and check values it states. */
export function zipEntries(bytes: Uint8Array): ZipEntry[] {
  try {
    return readDirectory(bytes);
  } catch (error) {
    throw error instanceof RangeError ? damaged('file') : error;
  }
}

export function unzipEntry({ size, crc, method, packed }: ZipEntry): Uint8Array {
  if (method !== STORED && method !== DEFLATED)
    throw new InputError(
      'The archive is packed in a way that cannot be read. Unpack it, and open the table in it.',
    );
  const parts: Uint8Array[] = [];
  let found = 0;
  const take = (part: Uint8Array) => {
    if ((found += part.length) > size) throw damaged('file');
    parts.push(part);
  };
  if (method === STORED) take(packed);
  else inflate(packed, 'raw', take);
  const bytes = joinBytes(parts);
  if (crc32(bytes) !== crc) throw damaged('file');
  return bytes;
}
