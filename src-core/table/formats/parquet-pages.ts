import type { ColumnMetaData, PageHeader, SchemaElement } from 'hyparquet';
import { parquetHeader } from 'hyparquet/src/column.js';
import { LIMITS } from '../limits';
import type { ByteReader } from './byte-reader';
import { codecOf } from './parquet-codecs';
import { lend, readRuns, readValues, type Stored } from './parquet-encodings';
import { crc32 } from './unpack';

/** A column with one value, or none, in each row. */
export interface Leaf {
  readonly element: SchemaElement;
  /** How many of the column and the groups around it may be absent. */
  readonly depth: number;
}

type Unpack = (packed: ByteReader, size: number) => ByteReader;

/** A page of data, parted into the levels that say which rows have a value, and the values. */
function openPage(page: ByteReader, header: PageHeader, depth: number, unpack: Unpack) {
  const { data_page_header: first, data_page_header_v2: second, uncompressed_page_size: size } = header;
  if (second) {
    page.skip(second.repetition_levels_byte_length);
    const levels = page.part(second.definition_levels_byte_length);
    const valueBytes = size - page.at;
    const rest = page.part(page.left);
    return { ...second, levels, values: second.is_compressed ? unpack(rest, valueBytes) : rest };
  }
  if (!first) return undefined;
  const values = unpack(page, size);
  return { ...first, levels: values.part(depth > 0 ? values.int32() : 0), values };
}

/** Fills `numbers` with one row group of a column, through `convert`, and with NaN where a row has no value. */
export function readChunk(
  file: ByteReader,
  chunk: ColumnMetaData,
  { element, depth }: Leaf,
  convert: (stored: Stored) => number,
  numbers: Float64Array,
): void {
  const pages = file.from(Number(chunk.dictionary_page_offset || chunk.data_page_offset));
  const codec = codecOf(chunk.codec);
  // Not every writer adds its pages up exactly.
  let allowance = 2 * Number(chunk.total_uncompressed_size) + 2 ** 16;
  const unpack: Unpack = (packed, size) => {
    file.check(size >= 0 && (allowance -= size) >= 0);
    const page = file.over(size === 0 ? new Uint8Array() : codec(packed, size));
    file.check(page.left === size);
    return page;
  };

  let dictionary = new Float64Array();
  const decode = (page: ByteReader, encoding: string, count: number): ArrayLike<number> => {
    if (count === 0 || !encoding.endsWith('_DICTIONARY'))
      return Float64Array.from(readValues(page, encoding, count, element), convert);
    const entries = readRuns(page, page.unsigned(1), count);
    file.check(entries.every((entry) => entry < dictionary.length));
    return new Float64Array(count).map((_, i) => dictionary[entries[i]]);
  };

  for (let row = 0; row < numbers.length;) {
    const header = lend(pages, parquetHeader);
    const page = pages.part(header.compressed_page_size);
    file.check(header.crc === undefined || header.crc >>> 0 === crc32(page.bytes));
    if (header.dictionary_page_header) {
      const count = header.dictionary_page_header.num_values;
      file.check(count >= 0 && count <= LIMITS.rows);
      dictionary = Float64Array.from(decode(unpack(page, header.uncompressed_page_size), 'PLAIN', count));
      continue;
    }
    const data = openPage(page, header, depth, unpack);
    if (!data) continue;
    const count = data.num_values;
    file.check(count >= 0 && row + count <= numbers.length);
    const levels = depth > 0 ? readRuns(data.levels, 32 - Math.clz32(depth), count) : new Int32Array(count);
    const present = levels.reduce((sum, level) => sum + Number(level === depth), 0);
    const values = decode(data.values, data.encoding, present);
    let next = 0;
    for (const level of levels) numbers[row++] = level === depth ? values[next++] : NaN;
  }
}
