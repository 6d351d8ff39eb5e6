// The container of xls, doc and their like, by Microsoft's [MS-CFB]: a small file system of chained sectors.
import { joinBytes, startsWith } from '../text/encoding';
import { ByteReader } from './byte-reader';

export const isCompoundFile = (bytes: Uint8Array) => startsWith(bytes, '\xd0\xcf\x11\xe0');

const [ENTRY, SMALL_SECTOR, SMALLEST_OF_LARGE, LISTED_IN_HEADER] = [128, 64, 4096, 109];

const numbersIn = (reader: ByteReader) => reader.list(reader.left >> 2, 4, () => reader.int32());

/** The sectors from `first` on, each of which names the next in `links`. A chain that comes round is damage. */
function chained(store: ByteReader, size: number, links: readonly number[], first: number): ByteReader {
  const parts = [];
  for (let sector = first; sector >= 0; sector = links[sector]) {
    store.check(Math.max(sector, parts.length) * size < store.bytes.length);
    parts.push(store.bytes.subarray(sector * size, (sector + 1) * size));
  }
  return store.over(joinBytes(parts));
}

/** The links between sectors, which are themselves in sectors that the header and further lists name. */
function readLinks(header: ByteReader, sectors: ByteReader, size: number): number[] {
  const sectorAt = (sector: number) => numbersIn(chained(sectors, size, [], sector));
  const needed = Math.ceil((4 * sectors.left) / size ** 2);
  const holders = numbersIn(header.from(76).part(4 * LISTED_IN_HEADER));
  for (let next = header.from(68).int32(); next >= 0 && holders.length < needed; next = holders.pop() ?? -1) {
    const listed = sectorAt(next);
    header.check(4 * listed.length === size);
    holders.push(...listed);
  }
  return holders.slice(0, needed).flatMap(sectorAt);
}

/** The streams at the top of a compound file, by their names in small letters. Each is read when it is called. */
export function streamsOf(bytes: Uint8Array): Map<string, () => Uint8Array> {
  const header = new ByteReader(bytes, 'workbook');
  const size = 2 ** header.from(30).unsigned(2);
  header.check(size === 512 || size === 4096);
  const sectors = header.from(size).part(bytes.length - size);
  const links = readLinks(header, sectors, size);
  const large = (pointer: ByteReader) => chained(sectors, size, links, pointer.int32());
  const directory = large(header.from(48));
  const entryAt = (number: number) => directory.from(number * ENTRY).part(ENTRY);
  const small = (pointer: ByteReader) =>
    chained(large(entryAt(0).from(116)), SMALL_SECTOR, numbersIn(large(header.from(60))), pointer.int32());

  const streams = new Map<string, () => Uint8Array>();
  // The root's child and its siblings. The set grows as it is walked.
  const numbers = new Set([entryAt(0).from(76).int32()]);
  for (const number of numbers) {
    if (number < 0) continue;
    const entry = entryAt(number);
    for (const sibling of [68, 72]) numbers.add(entry.from(sibling).int32());
    const [name] = new TextDecoder('utf-16le').decode(entry.take(64)).toLowerCase().split('\0');
    const length = entry.from(120).unsigned(4);
    streams.set(name, () => (length < SMALLEST_OF_LARGE ? small : large)(entry.from(116)).take(length));
  }
  return streams;
}
