// hyparquet's own way to read a file is asynchronous, and `readTable` is not. So this walks the file with its parts.
import type { FileMetaData, SchemaTree } from 'hyparquet';
import { parquetMetadata, parquetSchema } from 'hyparquet/src/metadata.js';
import { InputError } from '../../work/errors';
import { cleanText, oneLine, type Cells, type Field, type RawTable } from '../cells/cells';
import { NumberCells, TextCells } from '../cells/stored-cells';
import { checkTableSize, checkUnpackedSize } from '../limits';
import type { Notice } from '../table';
import { startsWith } from '../text/encoding';
import { quoted, wasOrWere } from '../wording';
import { ByteReader } from './byte-reader';
import type { Stored } from './parquet-encodings';
import { hintsOf } from './parquet-hints';
import { readChunk, type Leaf } from './parquet-pages';
import { valueTypeOf, type ValueType } from './parquet-types';
import { damaged } from './unpack';

const WHAT = 'Parquet file';

/** PAR1 is also a gene, which may start a table. What follows it in Parquet is no text. */
export const isParquet = (bytes: Uint8Array) =>
  startsWith(bytes, 'PAR1') && (bytes[4] === 0x15 || startsWith(bytes.subarray(-5), '\0PAR1'));

interface NamedLeaf extends Leaf {
  readonly path: readonly string[];
  readonly repeats: boolean;
}

function leavesOf(
  { element, children, path }: SchemaTree,
  above = { depth: 0, repeats: false },
): NamedLeaf[] {
  const repetition = path.length > 0 ? element.repetition_type : undefined;
  const depth = above.depth + Number(repetition === 'OPTIONAL');
  const repeats = above.repeats || repetition === 'REPEATED' || element.logical_type?.type === 'VARIANT';
  if (element.type && children.length === 0) return [{ element, path, depth, repeats }];
  return children.flatMap((child) => leavesOf(child, { depth, repeats }));
}

type ReadAll = (convert: (stored: Stored) => number) => Float64Array;

function textCells(readAll: ReadAll, text: (stored: Stored) => string): Cells {
  const texts: string[] = [];
  const places = readAll((stored) => texts.push(cleanText(text(stored))) - 1);
  return new TextCells(places.length, (row) => (Number.isNaN(places[row]) ? '' : texts[places[row]]));
}

function cellsOf(type: ValueType, readAll: ReadAll): Cells {
  if ('text' in type) return textCells(readAll, type.text);
  const numbers = readAll('whole' in type ? (stored) => Number(type.whole(stored)) : type.number);
  // As doubles, two long identifiers could become one.
  if ('whole' in type && numbers.some((value) => Math.abs(value) > Number.MAX_SAFE_INTEGER))
    return textCells(readAll, (stored) => String(type.whole(stored)));
  return new NumberCells(numbers.length, (row) => numbers[row], 'meaning' in type ? type.meaning : {});
}

/** The number of rows, if the row groups and their columns agree on it and the table is not too large. */
function countRows(file: ByteReader, { num_rows, row_groups: groups }: FileMetaData, leaves: NamedLeaf[]) {
  let [rows, unpacked] = [0, 0];
  for (const group of groups) {
    file.check(group.num_rows >= 0 && group.columns.length === leaves.length);
    rows += Number(group.num_rows);
    group.columns.forEach(({ meta_data: chunk }, position) => {
      const { element, repeats } = leaves[position];
      file.check(chunk?.type === element.type && (repeats || chunk?.num_values === group.num_rows));
      unpacked += Math.abs(Number(chunk?.total_uncompressed_size));
    });
  }
  // Some writers leave the total at zero.
  file.check(rows === Number(num_rows) || num_rows === 0n);
  if (rows === 0 || leaves.length === 0) throw new InputError('The Parquet file has no rows.');
  checkTableSize(rows, leaves.length);
  checkUnpackedSize(unpacked);
  return rows;
}

function flagLeftOut(names: readonly string[]): Notice[] {
  const message = `${quoted(names)} ${wasOrWere(names.length)} left out, since a row holds a list or an object there and not one value.`;
  return names.length > 0 ? [{ code: 'nested-column', message }] : [];
}

function readColumns(file: ByteReader): RawTable {
  const metadata = parquetMetadata(file.bytes, { geoparquet: false });
  const leaves = leavesOf(parquetSchema(metadata));
  const rows = countRows(file, metadata, leaves);
  const hints = hintsOf(metadata);
  const leftOut = new Set<string>();

  const fields = leaves.flatMap((leaf, position): Field[] => {
    const name = leaf.path.join('.');
    const { label, time } = hints.get(name) ?? {};
    const type = leaf.repeats ? undefined : valueTypeOf(leaf.element, time);
    if (!type) return (leftOut.add(leaf.path[0]), []);
    const cells = cellsOf(type, (convert) => {
      const numbers = new Float64Array(rows);
      let row = 0;
      for (const { columns, num_rows } of metadata.row_groups) {
        const [chunk, part] = [columns[position].meta_data, numbers.subarray(row, (row += Number(num_rows)))];
        if (chunk && part.length > 0) readChunk(file, chunk, leaf, convert, part);
      }
      return numbers;
    });
    return [
      {
        name: oneLine(cleanText(name)) || `Column ${position + 1}`,
        label: label && oneLine(cleanText(label)),
        cells,
        // The row names of pandas.
        ...(/^__index_level_\d+__$/.test(name) && { role: 'names' as const }),
      },
    ];
  });
  if (fields.length === 0)
    throw new InputError(
      'The Parquet file holds only lists and objects. Save it with one value in each cell.',
    );
  return { rows, fields, notices: flagLeftOut([...leftOut]) };
}

export function readParquet(bytes: Uint8Array): RawTable {
  if (startsWith(bytes.subarray(-4), 'PARE'))
    throw new InputError('The Parquet file is encrypted. Save a copy that is not.');
  try {
    return readColumns(new ByteReader(bytes, WHAT));
  } catch (error) {
    // hyparquet and the codecs say what they tripped over, which would tell the user nothing.
    throw error instanceof InputError ? error : damaged(WHAT);
  }
}
