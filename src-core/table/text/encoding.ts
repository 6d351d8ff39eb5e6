import { InputError } from '../../work/errors';
import { checkUnpackedSize } from '../limits';
import type { Choice, Notice } from '../table';
import { placeOfRows, quote } from '../wording';
import { CODE_PAGES, plausibility } from './code-pages';
import { isUtf8, plainLength, sequenceLength } from './utf8';

const CHUNK = 2 ** 16;

export const startsWith = (bytes: Uint8Array, start: string) =>
  [...start].every((character, at) => bytes[at] === character.charCodeAt(0));

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}

function decoderOf(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw new InputError(
      `The encoding ${quote(encoding)} is not known. Choose one such as utf-8, utf-16le, windows-1252 or shift_jis (--encoding).`,
    );
  }
}

/** Always decodes as a stream: otherwise some releases of Node take windows-1252 for Latin-1, and lose € and –. */
export function textDecoder(encoding: string): (bytes: Uint8Array) => string {
  const decoder = decoderOf(encoding);
  return (bytes) => decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function transcode(bytes: Uint8Array, encoding: string): Uint8Array {
  const [decoder, encoder] = [decoderOf(encoding), new TextEncoder()];
  const parts = [];
  let size = 0;
  for (let at = 0; at < bytes.length; at += CHUNK) {
    const part = encoder.encode(decoder.decode(bytes.subarray(at, at + CHUNK), { stream: true }));
    checkUnpackedSize((size += part.length));
    parts.push(part);
  }
  return joinBytes([...parts, encoder.encode(decoder.decode())]);
}

function utf16Of(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, '\xff\xfe')) return 'utf-16le';
  if (startsWith(bytes, '\xfe\xff')) return 'utf-16be';
  // Without a mark: the digits and separators of a table have a zero in every other byte.
  const head = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  head.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  const [few, many] = [Math.min(...zeros), Math.max(...zeros)];
  if (many < head.length / 8 || few > many / 10) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** The stretches of a file that hold other bytes than ASCII, each on a line. */
function foreignSample(bytes: Uint8Array): Uint8Array {
  const isBreak = (byte: number) => byte < 32 || byte === 44 || byte === 59 || byte === 34;
  const parts = [];
  for (let at = 0; at < bytes.length && parts.length < 1000; at++) {
    if (bytes[at] < 128) continue;
    let from = at;
    while (from > 0 && at - from < 20 && bytes[from - 1] < 128 && !isBreak(bytes[from - 1])) from--;
    while (at < bytes.length && !isBreak(bytes[at])) at++;
    parts.push(bytes.subarray(from, Math.min(at, from + 200)), Uint8Array.of(10));
  }
  return joinBytes(parts);
}

/** Nothing in a file names its code page. The numbers are the same in all, so the likeliest is taken and stated. */
export function guessCodePage(bytes: Uint8Array): { encoding: string; notice: Notice } {
  const sample = foreignSample(bytes);
  const readings = CODE_PAGES.map((page) => {
    const text = textDecoder(page.encoding)(sample);
    return { ...page, example: quote(text.slice(0, text.indexOf('\n'))), score: plausibility(text, page) };
  });
  // Most such files are Western, so another code page has to do clearly better.
  readings[0].score += 0.1;
  const [best, ...others] = readings.sort((a, b) => b.score - a.score);
  const choices: Choice[] = others
    .filter(({ score }) => score > -1)
    .map(({ encoding, label, example }) => ({ label: `${label}: ${example}`, options: { encoding } }));
  const reportMessage = `The text is not UTF-8, and was read as ${best.label} (${best.encoding}).`;
  const message = `${reportMessage} Check that ${best.example} is spelt as it should be.`;
  return { encoding: best.encoding, notice: { code: 'encoding', message, reportMessage, choices } };
}

/** UTF-8 with a few bytes of a code page in it, as when lines from two programs end up in one file. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const sample = textDecoder('utf-8')(foreignSample(bytes));
  const count = (pattern: RegExp) => sample.match(pattern)?.length ?? 0;
  return count(/[^\0-~\ufffd]/g) > 2 * count(/\ufffd/g);
}

/** Keeps what is UTF-8, and reads each other byte as windows-1252. */
function mendUtf8(bytes: Uint8Array): { text: Uint8Array; notice: Notice } {
  const [parts, lines] = [new Array<Uint8Array>(), new Set<number>()];
  const western = Array.from({ length: 128 }, (_, i) => transcode(Uint8Array.of(128 + i), 'windows-1252'));
  let [from, line] = [0, 1];
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at];
    if (lead === 10) line++;
    if (lead < 128) continue;
    const length = sequenceLength(bytes, at);
    if (length > 0) at += length - 1;
    else {
      parts.push(bytes.subarray(from, at), western[lead - 128]);
      lines.add(line);
      from = at + 1;
    }
  }
  const { rows, text } = placeOfRows([...lines]);
  const message = `The text is UTF-8 but for some bytes in ${text}, which were read as Western European (windows-1252).`;
  const choices = [{ label: 'Mark them as unreadable', options: { encoding: 'utf-8' } }];
  return {
    text: joinBytes([...parts, bytes.subarray(from)]),
    notice: { code: 'encoding', message, rows, choices },
  };
}

function fromUtf32(bytes: Uint8Array): Uint8Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const parts = [];
  for (let at = 4; at < bytes.length; at += CHUNK) {
    const points = Array.from({ length: Math.min(CHUNK, bytes.length - at) >> 2 }, (_, i) =>
      Math.min(view.getUint32(at + 4 * i, bytes[0] !== 0), 0x10ffff),
    );
    parts.push(new TextEncoder().encode(String.fromCodePoint(...points)));
  }
  return joinBytes(parts);
}

function refuseBinary(text: Uint8Array, unusual: Uint8Array): void {
  const head = text.subarray(0, 4096);
  const controls = head.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length;
  if (controls > head.length / 50) {
    throw new InputError(
      'This is not a table in a format that can be read. Save it as CSV or Excel, or in the format of SPSS, Stata, SAS or Parquet.',
    );
  }
  if (unusual.includes(0)) {
    throw new InputError('The text has zero bytes in it, so the file is damaged. Export or copy it again.');
  }
}

/** Text in any encoding as UTF-8 without a byte-order mark. UTF-8 is not copied. */
export function toUtf8(bytes: Uint8Array, asked?: string): { text: Uint8Array; notices: Notice[] } {
  let text = bytes;
  const wide = utf16Of(bytes);
  const marked = startsWith(bytes, '\xef\xbb\xbf');
  if (startsWith(bytes, '\xff\xfe\0\0') || startsWith(bytes, '\0\0\xfe\xff')) text = fromUtf32(bytes);
  else if (asked && !marked && !wide) text = transcode(bytes, asked);
  else if (wide) text = transcode(bytes, wide);
  while (startsWith(text, '\xef\xbb\xbf')) text = text.subarray(3);
  // Old programs end a file with Ctrl-Z or pad it with zeros.
  let end = text.length;
  while (text[end - 1] === 0x1a || text[end - 1] === 0) end--;
  text = text.subarray(0, end);
  const unusual = text.subarray(plainLength(text));
  refuseBinary(text, unusual);
  if (isUtf8(unusual)) return { text, notices: [] };
  if (asked) return { text: transcode(text, asked), notices: [] };
  if (marked || isMostlyUtf8(text)) {
    const mended = mendUtf8(text);
    return { text: mended.text, notices: [mended.notice] };
  }
  const { encoding, notice } = guessCodePage(text);
  return { text: transcode(text, encoding), notices: [notice] };
}
