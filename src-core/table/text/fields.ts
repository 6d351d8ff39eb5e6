export const [TAB, LF, CR, SPACE, QUOTE, BACKSLASH] = [9, 10, 13, 32, 34, 92];

export interface Dialect {
  /** A byte, or −1 for a file of one column. */
  readonly delimiter: number;
  /** Any run of spaces and tabs is one separator. */
  readonly runs?: boolean;
  /** `line` lets quotes enclose a cell, but never a line end. */
  readonly quotes: 'enclose' | 'line' | 'text';
}

/**
 * Finds the fields of UTF-8 text without making strings of them. It follows RFC 4180, and also takes what R and
 * hand-edited files hold: quotes escaped by a backslash, spaces around a quoted field, a lone quote within a line.
 */
export class FieldScanner {
  /** The content of the field last scanned, without its quotes and outer spaces. */
  from = 0;
  to = 0;
  quoting: 'none' | 'doubled' | 'escaped' = 'none';
  /** The line ends within the field. */
  breaks = 0;
  /** The field opens a quote that nothing closes. It was read to the next separator. */
  unclosed = false;

  private readonly delimiter: number;
  /** A second byte that ends a field. */
  private readonly other: number;

  constructor(
    readonly bytes: Uint8Array,
    readonly dialect: Dialect,
  ) {
    this.delimiter = dialect.delimiter;
    this.other = dialect.runs ? TAB : dialect.delimiter;
  }

  /** Scans the field at `start`, and gives the position of the separator or line end after it. */
  scan(start: number): number {
    const { bytes, delimiter, other } = this;
    const size = bytes.length;
    let at = start;
    if (this.dialect.runs) while (at < size && (bytes[at] === SPACE || bytes[at] === TAB)) at++;
    else while (at < size && this.isPadding(bytes[at])) at++;
    this.breaks = 0;
    this.unclosed = false;
    if (at < size && bytes[at] === QUOTE && this.dialect.quotes !== 'text') {
      const end = this.scanQuoted(at + 1);
      if (end >= 0) return end;
    }
    this.quoting = 'none';
    this.from = at;
    for (; at < size; at++) {
      const byte = bytes[at];
      if (byte === delimiter || (byte <= CR && (byte === LF || byte === CR || byte === other))) break;
    }
    let to = at;
    while (to > this.from && (bytes[to - 1] === SPACE || bytes[to - 1] === TAB)) to--;
    this.to = to;
    return at;
  }

  isLineEnd(at: number): boolean {
    return at >= this.bytes.length || this.bytes[at] === LF || this.bytes[at] === CR;
  }

  private isPadding(byte: number): boolean {
    return (byte === SPACE || byte === TAB) && byte !== this.delimiter && byte !== this.other;
  }

  /** The end of the field, if nothing but padding stands between `at` and it; otherwise −1. */
  private endFrom(at: number): number {
    const { bytes } = this;
    while (at < bytes.length && this.isPadding(bytes[at])) at++;
    return this.isLineEnd(at) || bytes[at] === this.delimiter || bytes[at] === this.other ? at : -1;
  }

  /** −1 if the opening quote turns out to enclose nothing. */
  private scanQuoted(from: number): number {
    const { bytes } = this;
    let [breaks, escaped, stray] = [0, false, false];
    for (let at = from; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte > QUOTE) continue;
      if (byte === LF || byte === CR) {
        if (stray || this.dialect.quotes === 'line') return -1;
        if (byte === LF || bytes[at + 1] !== LF) breaks++;
      } else if (byte === QUOTE) {
        const afterBackslash = bytes[at - 1] === BACKSLASH;
        if (escaped && afterBackslash) continue;
        if (bytes[at + 1] === QUOTE) {
          at++;
          continue;
        }
        const end = this.endFrom(at + 1);
        if (end >= 0) {
          this.quoting = escaped ? 'escaped' : 'doubled';
          [this.from, this.to, this.breaks] = [from, at, breaks];
          return end;
        }
        if (afterBackslash) escaped = true;
        else if (breaks > 0) break;
        else stray = true;
        // As in `"5" tall,"x"`: the next quote may belong to another field.
        if (stray && this.separatorBeforeQuote(at + 1)) return -1;
      }
    }
    this.unclosed = !stray && this.dialect.quotes === 'enclose';
    return -1;
  }

  private separatorBeforeQuote(at: number): boolean {
    for (; !this.isLineEnd(at) && this.bytes[at] !== QUOTE; at++) {
      if (this.bytes[at] === this.delimiter) return true;
    }
    return false;
  }
}
