// The pages of a sas7bdat file. SAS publishes no description: this follows what ReadStat and Parso have found.
import type { ByteReader } from './byte-reader';

/** A piece of a page: a part of the data set's description, or one row of a compressed data set. */
export interface Piece {
  readonly reader: ByteReader;
  readonly isPacked: boolean;
  readonly isDeleted: boolean;
  /** Unset on pieces that can only be description. */
  readonly mayBeRow: boolean;
}

export interface Page {
  readonly reader: ByteReader;
  /** Where it starts in the file. */
  readonly start: number;
  readonly pieces: readonly Piece[];
  /** Its uncompressed rows, which follow the list of pieces. */
  readonly rows: number;
  /** Whether the description shares the page with them. */
  readonly isMixed: boolean;
  readonly listEnd: number;
  /** If some of those rows are deleted: the gap between the last one and the bits that say which. */
  readonly gapToDeleted?: number;
}

export interface SasPages {
  /** The size of a count or an offset: 4 or 8 bytes. */
  readonly word: number;
  readonly pages: readonly Page[];
}

const PageType = { deleted: 0x80, data: 0x100, mixed: 0x200, mask: 0xf00, index: 0x8000 };
/** A row that outgrew its place leaves a `forward` behind, and is read where it now stands. */
const Storage = { unused: 1, forward: 3, packed: 4, deleted: 5, vacated: 13 };

function readPiece(page: ByteReader, word: number): Piece[] {
  const [offset, length] = [page.unsigned(word), page.unsigned(word)];
  const [storage, type] = page.take(word);
  if (length === 0 || [Storage.unused, Storage.forward, Storage.vacated].includes(storage)) return [];
  page.check(storage < 7);
  const [isPacked, isDeleted] = [(storage & Storage.packed) !== 0, storage === Storage.deleted];
  return [{ reader: page.from(offset).part(length), isPacked, isDeleted, mayBeRow: type !== 0 }];
}

function readPage(file: ByteReader, size: number, word: number): Page[] {
  const start = file.at;
  const reader = file.part(size);
  reader.skip(3 * word);
  const gap = reader.unsigned(word);
  const [type, blocks, listed] = reader.list(4, 2, () => reader.unsigned(2));
  if (type & PageType.index) return [];
  const kind = type & PageType.mask;
  const count = kind === PageType.data ? 0 : listed;
  const pieces = reader.list(count, 3 * word, () => readPiece(reader, word)).flat();
  // Pieces that share their bytes would let a small file describe a huge one.
  reader.check(pieces.reduce((sum, piece) => sum + piece.reader.left, 0) <= size);
  const isMixed = kind === PageType.mixed;
  const rows = kind === PageType.data || isMixed ? Math.max(0, blocks - count) : 0;
  const gapToDeleted = type & PageType.deleted ? gap : undefined;
  return [{ reader, start, pieces, rows, isMixed, listEnd: reader.at, gapToDeleted }];
}

export function readPages(file: ByteReader): SasPages {
  const [word, padding] = [file.bytes[32] === 0x33 ? 8 : 4, file.bytes[35] === 0x33 ? 4 : 0];
  file.littleEndian = file.bytes[37] === 1;
  file.skip(196 + padding);
  const [headerSize, pageSize, count] = [4, 4, word].map((size) => file.unsigned(size));
  file.check(headerSize >= 1024 && pageSize >= 1024);
  file.skip(headerSize - file.at);
  return { word, pages: file.list(count, pageSize, () => readPage(file, pageSize, word)).flat() };
}
