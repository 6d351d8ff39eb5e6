// Parquet has no labels and no durations. Arrow, and so pandas, Polars and R, and also Spark, note them beside it.
import type { FileMetaData } from 'hyparquet';
import { z } from 'zod';
import { ByteReader } from './byte-reader';
import type { TimeType } from './parquet-types';

export interface Hint {
  readonly label?: string;
  readonly time?: TimeType;
}

type Hints = (readonly [column: string, hint: Hint])[];

const LABEL_KEYS = ['label', 'description', 'comment'];
const LONGEST_TEXT = 1024;
const MOST_NOTES = 32;

/** A table of FlatBuffers: its fields, by number, are found through a list of offsets. */
class FlatTable {
  constructor(private readonly reader: ByteReader) {}

  private field(number: number): ByteReader | undefined {
    const { at } = this.reader;
    const offsets = this.reader.from(at - this.reader.from(at).int32());
    if (4 + 2 * number >= offsets.unsigned(2)) return undefined;
    const offset = offsets.from(offsets.at + 2 + 2 * number).unsigned(2);
    return offset > 0 ? this.reader.from(at + offset) : undefined;
  }

  private static follow = (pointer: ByteReader) => pointer.from(pointer.at + pointer.unsigned(4));
  static at = (pointer: ByteReader) => new FlatTable(FlatTable.follow(pointer));

  number = (field: number, size: number) => this.field(field)?.unsigned(size);

  table(field: number): FlatTable | undefined {
    const pointer = this.field(field);
    return pointer && FlatTable.at(pointer);
  }

  tables(field: number, most: number): FlatTable[] {
    const pointer = this.field(field);
    const list = pointer && FlatTable.follow(pointer);
    return list?.list(Math.min(most, list.unsigned(4)), 4, () => FlatTable.at(list)) ?? [];
  }

  text(field: number): string {
    const pointer = this.field(field);
    const text = pointer && FlatTable.follow(pointer);
    return new TextDecoder().decode(text?.take(Math.min(LONGEST_TEXT, text.unsigned(4))));
  }
}

/** The numbers of Arrow's Message.fbs and Schema.fbs. */
const [MESSAGE_SCHEMA, SCHEMA_FIELDS] = [2, 1];
const ArrowField = { name: 0, typeCode: 2, type: 3, notes: 6 };
const ArrowType = { date: 8, time: 9, timestamp: 10, duration: 18 };

/** Arrow counts in seconds, or in their first, second or third thousandth. */
function arrowTime(field: FlatTable): TimeType | undefined {
  const code = field.number(ArrowField.typeCode, 1);
  if (!Object.values(ArrowType).includes(code ?? 0)) return undefined;
  const unit = field.table(ArrowField.type)?.number(0, 2) ?? (code === ArrowType.timestamp ? 0 : 1);
  const kind = code === ArrowType.time || code === ArrowType.duration ? 'clock' : 'date';
  return { kind, perSecond: 1000 ** unit };
}

function arrowHints(base64: string, columns: number): Hints {
  const reader = new ByteReader(
    Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)),
    'Parquet file',
  );
  if (reader.int32() === -1) reader.skip(4);
  const fields = FlatTable.at(reader).table(MESSAGE_SCHEMA)?.tables(SCHEMA_FIELDS, columns) ?? [];
  return fields.map((field) => {
    const notes = field.tables(ArrowField.notes, MOST_NOTES);
    const label = notes.find((note) => LABEL_KEYS.includes(note.text(0).toLowerCase()))?.text(1);
    return [field.text(ArrowField.name), { label, time: arrowTime(field) }];
  });
}

const sparkSchema = z.object({
  fields: z.array(
    z.object({ name: z.string(), type: z.unknown(), metadata: z.object({ comment: z.string().optional() }) }),
  ),
});

function sparkHints(json: string): Hints {
  const { fields = [] } = sparkSchema.safeParse(JSON.parse(json)).data ?? {};
  return fields.map(({ name, type, metadata }) => {
    const isDuration = typeof type === 'string' && /^interval (?:day|hour|minute|second)/.test(type);
    return [
      name,
      { label: metadata.comment, time: isDuration ? { kind: 'clock', perSecond: 1e6 } : undefined },
    ];
  });
}

/** By the name of the column. */
export function hintsOf({ schema, key_value_metadata: notes = [] }: FileMetaData): Map<string, Hint> {
  return new Map(
    notes.flatMap(({ key, value }) => {
      if (value && key === 'ARROW:schema') return arrowHints(value, schema.length);
      return value && key === 'org.apache.spark.sql.parquet.row.metadata' ? sparkHints(value) : [];
    }),
  );
}
