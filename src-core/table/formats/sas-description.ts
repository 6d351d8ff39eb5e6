import { startsWith } from '../text/encoding';
import type { ByteReader } from './byte-reader';
import { expandPatterns, expandRuns, type Expand } from './sas-compression';
import type { Piece, SasPages } from './sas-pages';
import type { SasVariable } from './sas-variables';

export interface SasDescription {
  readonly variables: readonly SasVariable[];
  readonly rowSize: number;
  /** With the deleted ones. */
  readonly storedRows: number;
  readonly rowsOnMixedPage: number;
  readonly expand: Expand;
  /** The pieces that are rows. */
  readonly rowPieces: readonly Piece[];
}

const Signature = { rows: 0xf7f7f7f7, columns: 0xf6f6f6f6, counts: -1024, format: -1026 };
const OfColumns = { names: -1, list: -2, text: -3, layout: -4, last: -8 };
const TEXT_TYPE = 2;

/** What a piece describes, or nothing if it is a row. */
function signatureOf({ reader, isPacked, mayBeRow }: Piece, word: number): number | undefined {
  if (isPacked || reader.left < word) return undefined;
  const halves = [0, word - 4].map((at) => reader.view.getInt32(at, reader.littleEndian));
  const sizes = [Signature.rows, Signature.columns].find((size) => halves.includes(size | 0));
  if (sizes) return sizes;
  const [low, high] = reader.littleEndian ? halves : halves.reverse();
  // In a file of 64 bits the whole word counts, since many a number has such a lower half.
  if (mayBeRow && word === 8 && high !== -1 && high !== 0) return undefined;
  const hasLength = [OfColumns.names, OfColumns.text, OfColumns.layout].includes(low);
  if (mayBeRow && hasLength && reader.from(word).unsigned(2) !== reader.left - 4 - 2 * word) return undefined;
  const isKnown = low === Signature.counts || low === Signature.format || (low < 0 && low >= OfColumns.last);
  return isKnown || !mayBeRow ? low : undefined;
}

/** Gathers the description, which is spread over pieces at the start and at the end of the file. */
export function describe(file: ByteReader, { word, pages }: SasPages): SasDescription {
  const found = new Map<number | undefined, Piece[]>();
  for (const { pieces } of pages) {
    for (const piece of pieces) {
      const signature = signatureOf(piece, word);
      if (!found.has(signature)) found.set(signature, []);
      found.get(signature)?.push(piece);
    }
  }
  const all = (signature: number) => (found.get(signature) ?? []).map(({ reader }) => reader);
  const [[rows], [columns], texts] = [Signature.rows, Signature.columns, OfColumns.text].map(all);
  file.check(rows !== undefined && columns !== undefined && texts.length > 0);
  const [rowSize, storedRows, rowsOnMixedPage] = [5, 6, 15].map((position) =>
    rows.from(position * word).unsigned(word),
  );
  const count = columns.from(word).unsigned(word);

  const textAt = (reference: ByteReader) => {
    const [block, offset, length] = reference.list(3, 2, () => reference.unsigned(2));
    if (length === 0) return new Uint8Array();
    file.check(block < texts.length);
    return texts[block].from(word + offset).take(Math.min(length, 1024));
  };
  const entries = (signature: number, size: number) =>
    all(signature).flatMap((piece) => {
      const list = piece.from(word + 8);
      return list.list(Math.floor((list.left - word - 4) / size), size, () => list.part(size));
    });
  const [names, layouts] = [entries(OfColumns.names, 8), entries(OfColumns.layout, word + 8)];
  const formats = all(Signature.format);
  file.check(names.length >= count && layouts.length >= count);

  const variables = layouts.slice(0, count).map((layout, position): SasVariable => {
    const [offset, width, , type] = [word, 4, 2, 1].map((size) => layout.unsigned(size));
    const isText = type === TEXT_TYPE;
    file.check(offset + width <= rowSize && (isText ? width > 0 : type === 1 && width >= 2 && width <= 8));
    const shown = formats[position]?.from(22 + 3 * word);
    const [format, label] = shown ? [textAt(shown), textAt(shown)] : [new Uint8Array(), new Uint8Array()];
    return { name: textAt(names[position]), format, label, isText, offset, width };
  });
  file.check(variables.reduce((sum, { width }) => sum + width, 0) <= rowSize);

  const head = texts[0].bytes.subarray(0, 512);
  const isBinary = head.some((_, at) => startsWith(head.subarray(at), 'SASYZCR2'));
  const expand = isBinary ? expandPatterns : expandRuns;
  return { variables, rowSize, storedRows, rowsOnMixedPage, expand, rowPieces: found.get(undefined) ?? [] };
}
