import type { Notice } from '../table';

/** What a cell looks like by itself. What it means is decided from its whole column. */
export const Form = {
  blank: 0,
  whole: 1,
  /** A number that the format stores as such, so it says nothing about decimal marks. */
  stored: 2,
  point: 3,
  comma: 4,
  /** Such as 1.250, which is 1250 where the comma is the decimal mark. The value is that of the fraction. */
  pointOrGroup: 5,
  commaOrGroup: 6,
  /** A workbook's number that is shown as a percentage. The value is the one shown. */
  percentage: 7,
  date: 8,
  /** Such as 03/04/2024, which needs the order of day and month. */
  openDate: 9,
  text: 10,
  /** Such as "none" or "-": missing among numbers, an answer among categories. */
  vague: 11,
  missing: 12,
  error: 13,
  infinite: 14,
  /** A code that the file declares missing. */
  declared: 15,
  /** A code that the user declares missing. */
  code: 16,
  /** A word for a result beyond the assay's range, among numbers. */
  beyond: 17,
} as const;
export type Form = (typeof Form)[keyof typeof Form];

export const isNumber = (form: number) => form >= Form.whole && form <= Form.percentage;
export const isDate = (form: number) => form === Form.date || form === Form.openDate;
export const isAbsent = (form: number) => form === Form.blank || form >= Form.missing;

/** Where some cells are, for a message. */
export interface Place {
  readonly rows: readonly number[];
  /** Such as "rows 4 and 9". */
  readonly text: string;
}

/** The cells of one variable, read from the file on demand so that no string is kept for any of them. */
export interface Cells {
  readonly length: number;
  /** Recognises plain numbers only, and leaves the number in `value`. All else that is written is `Form.text`. */
  read(index: number): Form;
  readonly value: number;
  /** Trimmed. */
  text(index: number): string;
  /** `indices` are the first of `count` cells. */
  place(indices: readonly number[], count: number): Place;
}

/** A variable whose kind is not yet decided. */
export interface Field {
  readonly name: string;
  readonly label?: string;
  readonly cells: Cells;
  /** Labels by the text of their codes. */
  readonly valueLabels?: ReadonlyMap<string, string>;
  readonly origin?: 'matrix' | 'samples';
  /** What its place in the file says: it names the rows, or it is a row of a matrix and names nothing. */
  readonly role?: 'names' | 'measurement';
  readonly bookkeeping?: boolean;
  /** The file gives it no name. */
  readonly unnamed?: boolean;
}

/** What the reader of a format gives. */
export interface RawTable {
  readonly rows: number;
  readonly fields: readonly Field[];
  readonly notices: readonly Notice[];
  /** Semicolons separate the fields, as they do where the comma is the decimal mark. */
  readonly semicolons?: boolean;
  readonly sheets?: readonly string[];
  readonly sheet?: string;
}

/** Without the padding and invisible characters that make equal texts differ. */
export function cleanText(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return text
    .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g, '')
    .replace(/\r\n?/g, '\n')
    .replace(/[^\P{Cc}\n]/gu, ' ')
    .normalize('NFC')
    .trim();
}

export const textsOf = ({ cells }: Field) =>
  Array.from({ length: cells.length }, (_, index) => cells.text(index));

export const oneLine = (text: string) => text.replace(/\s+/g, ' ');
