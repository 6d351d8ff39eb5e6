import { cleanText } from '../cells/cells';
import type { Notice } from '../table';
import { guessCodePage, joinBytes, textDecoder } from '../text/encoding';
import { isUtf8 } from '../text/utf8';
import { untilZero } from './byte-reader';

export type Decode = (bytes: Uint8Array) => string;

/** The decoder for the strings of a binary format. Where no encoding is known, `samples` decide it. */
export function stringDecoder(
  encoding: string | undefined,
  samples: () => readonly Uint8Array[],
): { decode: Decode; notices: Notice[] } {
  const notices = [];
  if (encoding === undefined) {
    const foreign = samples()
      .map(untilZero)
      .filter((bytes) => bytes.some((byte) => byte > 127));
    const text = joinBytes(foreign.flatMap((bytes) => [bytes, Uint8Array.of(10)]));
    const guess = isUtf8(text) ? undefined : guessCodePage(text);
    if (guess) notices.push(guess.notice);
    encoding = guess?.encoding ?? 'utf-8';
  }
  const decode = textDecoder(encoding);
  return { decode: (bytes) => cleanText(decode(untilZero(bytes))), notices };
}

/** Enough rows to meet the file's language. */
export const sampleRows = (rows: number) => Array.from({ length: Math.min(rows, 2000) }, (_, row) => row);
