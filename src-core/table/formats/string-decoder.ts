import { cleanText } from '../cells/cells';
import type { Notice } from '../table';
import { guessCodePage, joinBytes, textDecoder } from '../text/encoding';
import { isUtf8 } from '../text/utf8';
import { untilZero } from './byte-reader';

export type Decode = (bytes: Uint8Array) => string;

/** Enough strings to meet the file's language. */
const MOST_SAMPLES = 2000;
const LONGEST_SAMPLE = 1000;

const isForeign = (bytes: Uint8Array) => bytes.some((byte) => byte > 127);
const asLines = (texts: readonly Uint8Array[]) =>
  joinBytes(texts.flatMap((bytes) => [bytes, Uint8Array.of(10)]));

/** A field of fixed width may end within a character of UTF-8. */
function withoutCutCharacter(bytes: Uint8Array): Uint8Array {
  const lead = bytes.findLastIndex((byte) => byte >> 6 !== 2);
  const needed = Math.clz32(~(bytes[lead] << 24));
  return needed > bytes.length - lead ? bytes.subarray(0, lead) : bytes;
}

function guessEncoding(strings: Iterable<Uint8Array>): { encoding: string; notice?: Notice } {
  const foreign = [];
  for (const padded of strings) {
    const bytes = untilZero(padded.subarray(0, LONGEST_SAMPLE));
    if (isForeign(bytes) && foreign.push(bytes) === MOST_SAMPLES) break;
  }
  const whole = asLines(foreign.map(withoutCutCharacter));
  const isUnicode = foreign.length === 0 || (isForeign(whole) && isUtf8(whole));
  return isUnicode ? { encoding: 'utf-8' } : guessCodePage(asLines(foreign));
}

/** The decoder for the strings of a binary format. Where no encoding is known, its `strings` decide it. */
export function stringDecoder(
  known: string | undefined,
  strings: () => Iterable<Uint8Array>,
): { decode: Decode; notices: Notice[] } {
  const { encoding, notice } = known === undefined ? guessEncoding(strings()) : { encoding: known };
  const decode = textDecoder(encoding);
  const whole = (bytes: Uint8Array) => (known || notice ? bytes : withoutCutCharacter(bytes));
  return { decode: (bytes) => cleanText(decode(whole(untilZero(bytes)))), notices: notice ? [notice] : [] };
}

/** For what many cells or variables may share, such as a long string or a table of labels: it is decoded once. */
export function once<Shared extends object, Result>(decode: (shared: Shared) => Result) {
  const known = new Map<Shared, Result>();
  return (shared: Shared): Result => {
    const result = known.get(shared) ?? decode(shared);
    known.set(shared, result);
    return result;
  };
}
