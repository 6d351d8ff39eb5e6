import type { ReadOptions } from './options';
import type { Step, StepRecord } from './step';

export type ColumnKind = 'numeric' | 'categorical' | 'date' | 'identifier' | 'text';

interface ColumnBase {
  /** Unique within the table. */
  readonly name: string;
  /** A longer description, where the file has one. */
  readonly label?: string;
  /** What its numbers are measured in, such as `minutes`. */
  readonly unit?: string;
  /** For a column that a step made: the columns that it was made from, directly or not. */
  readonly sources?: readonly string[];
  /** Describes the record and not the patient, so it is no candidate unless asked for. */
  readonly bookkeeping?: boolean;
  /**
   * Set where a table has two parts: `matrix` for the variables of a matrix (or of any file that a sample sheet
   * is joined to), `samples` for what the sample sheet or a GEO file's characteristics say.
   */
  readonly origin?: 'matrix' | 'samples';
  /** The Entrez identifier of a gene, from the probe map. */
  readonly entrez?: string;
}

export interface NumberColumn extends ColumnBase {
  readonly kind: 'numeric' | 'date';
  /** Finite, or NaN where missing. Dates are milliseconds since 1970, in UTC. */
  readonly values: Float64Array;
  /** Figures draw it on a logarithmic axis. */
  readonly axis?: 'log';
}

export interface LevelColumn extends ColumnBase {
  readonly kind: 'categorical' | 'identifier' | 'text';
  /** Indices into `levels`, or −1 where missing. */
  readonly codes: Int32Array;
  readonly levels: readonly string[];
  /** For each level, the other texts by which it is known, such as its code in an SPSS file. */
  readonly aliases?: readonly (readonly string[])[];
  /**
   * Set where the order of `levels` means something: `scale` if they rise, as ranges or "mild" to "severe" do, and
   * `given` if the file's codes or the user arranged them. Otherwise analyses take them alphabetically.
   */
  readonly order?: 'scale' | 'given';
  /** Present if a step listed the categories: the levels that it left out, which have no place in the order. */
  readonly unlisted?: readonly string[];
  /** The level that the others are set against, if it is not the first. */
  readonly reference?: string;
}

export type Column = NumberColumn | LevelColumn;

/** Another way to read the file: `mergeReadOptions` lays these options over the current ones. */
export interface Choice {
  readonly label: string;
  readonly options: ReadOptions;
  /** Data steps to add as well. The notice goes once they have been taken. */
  readonly steps?: readonly Step[];
}

/** A decision of the importer. */
export interface Notice {
  readonly code: string;
  /** May quote cells, so it is for the user's own eyes. */
  readonly message: string;
  /** The same decision with no cell of an identifier or free text in it, for reports. Absent if `message` is safe. */
  readonly reportMessage?: string;
  readonly column?: string;
  /** In place of `column`, where one notice stands for the same decision in several columns. */
  readonly columns?: readonly string[];
  /** The first rows concerned, numbered as the user sees them in the file. */
  readonly rows?: readonly number[];
  readonly choices?: readonly Choice[];
}

export interface Table {
  readonly rows: number;
  readonly columns: readonly Column[];
  readonly notices: readonly Notice[];
  /** For a workbook: all its sheets, and the one that was read. */
  readonly sheets?: readonly string[];
  readonly sheet?: string;
  /** Present if data steps made this table. */
  readonly preparation?: Preparation;
}

export interface Preparation {
  readonly steps: readonly Step[];
  /** One for each step. */
  readonly records: readonly StepRecord[];
  /** For each row, its index in the table as it was read. Absent if no filter removed any. */
  readonly rowIndex?: Int32Array;
  /** The columns that the steps use, as they were read. */
  readonly inputs: readonly Column[];
}

export interface SourceFile {
  /** The file's name, without its folder. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** The files that one table is read from. */
export interface Source {
  readonly data: SourceFile;
  /** A sample sheet, joined by identifier. */
  readonly samples?: SourceFile;
  /** A map from probes to genes. */
  readonly probes?: SourceFile;
}
