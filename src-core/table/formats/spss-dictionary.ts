import type { ByteReader } from './byte-reader';

/** A variable record. Text stays in bytes, because the encoding is stated after it. */
export interface SpssVariable {
  /** In bytes; 0 for a number. */
  readonly width: number;
  /** Its first eight-byte slot within a case. */
  readonly slot: number;
  readonly shortName: Uint8Array;
  readonly label?: Uint8Array;
  readonly formatType: number;
  /** The ends of a range of missing numbers come first, if there is one. */
  readonly missing: Uint8Array[];
  readonly hasMissingRange: boolean;
  valueLabels: readonly (readonly [code: Uint8Array, label: Uint8Array])[];
}

export interface SpssDictionary {
  readonly compression: number;
  /** Negative if the file does not say. */
  readonly cases: number;
  readonly bias: number;
  readonly slots: number;
  readonly variables: readonly SpssVariable[];
  /** The extension records, by subtype. */
  readonly extensions: ReadonlyMap<number, ByteReader>;
}

const Record = { variable: 2, valueLabels: 3, labelledVariables: 4, document: 6, extension: 7, end: 999 };
const CONTINUATION = -1;

function readVariable(reader: ByteReader, slot: number): SpssVariable {
  const [width, hasLabel, missingCount, format] = reader.list(5, 4, () => reader.int32());
  const shortName = reader.take(8);
  reader.check(width >= CONTINUATION && width <= 255 && Math.abs(missingCount) <= 3 && missingCount !== -1);
  const label = hasLabel ? reader.take(reader.int32()) : undefined;
  if (label) reader.skip(-label.length & 3);
  return {
    width,
    slot,
    shortName,
    label,
    formatType: (format >> 16) & 255,
    missing: reader.list(Math.abs(missingCount), 8, () => reader.take(8)),
    hasMissingRange: missingCount < 0,
    valueLabels: [],
  };
}

function readValueLabels(reader: ByteReader, bySlot: readonly SpssVariable[]): void {
  const labels = reader.list(reader.int32(), 16, () => {
    const code = reader.take(8);
    const label = reader.take(reader.unsigned(1));
    reader.skip(-(label.length + 1) & 7);
    return [code, label] as const;
  });
  reader.check(reader.int32() === Record.labelledVariables);
  for (const position of reader.list(reader.int32(), 4, () => reader.int32())) {
    reader.check(position >= 1 && position <= bySlot.length);
    bySlot[position - 1].valueLabels = labels;
  }
}

/** The records before the data, as the GNU PSPP Developers Guide describes the system file format. */
export function readDictionary(reader: ByteReader): SpssDictionary {
  reader.skip(64);
  const layout = reader.int32();
  reader.littleEndian = layout === 2 || layout === 3;
  const [, compression, , cases] = reader.list(4, 4, () => reader.int32());
  const bias = reader.float64();
  reader.skip(84);
  reader.check(compression >= 0 && compression <= 2);

  const bySlot: SpssVariable[] = [];
  const extensions = new Map<number, ByteReader>();
  for (let type = reader.int32(); type !== Record.end; type = reader.int32()) {
    if (type === Record.variable) bySlot.push(readVariable(reader, bySlot.length));
    else if (type === Record.valueLabels) readValueLabels(reader, bySlot);
    else if (type === Record.document) reader.skip(80 * reader.int32());
    else {
      reader.check(type === Record.extension);
      const [subtype, size, count] = reader.list(3, 4, () => reader.int32());
      extensions.set(subtype, reader.part(size * count));
    }
  }
  reader.skip(4);

  const variables = bySlot.filter(({ width }) => width !== CONTINUATION);
  const slotsOf = ({ width }: SpssVariable) => Math.ceil(width / 8) || 1;
  reader.check(variables.length > 0 && variables[0].slot === 0);
  variables.forEach((variable, i) =>
    reader.check(variable.slot + slotsOf(variable) === (variables[i + 1]?.slot ?? bySlot.length)),
  );
  return { compression, cases, bias, slots: bySlot.length, variables, extensions };
}
