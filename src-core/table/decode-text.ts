import { gunzip, isGzip } from './formats/unpack';
import { toUtf8 } from './text/encoding';

/** The text of a small file that is not a table, such as a list of genes: gzipped or not, in any encoding. */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder().decode(toUtf8(isGzip(bytes) ? gunzip(bytes) : bytes).text);
}
