// The two ways in which SAS compresses a row. Each fills `row` exactly, or finds the file damaged.
import type { ByteReader } from './byte-reader';

export type Expand = (packed: ByteReader, row: Uint8Array) => void;

/** The bytes that a command can repeat without naming them: "@", a space, and zero. */
const USUAL = [64, 32, 0];

/** COMPRESS=CHAR. The high half of a byte is a command to copy or to repeat, and the low half starts a length. */
export const expandRuns: Expand = (packed, row) => {
  let at = 0;
  const advance = (length: number) => (packed.check(at + length <= row.length), (at += length) - length);
  const copy = (length: number) => row.set(packed.take(length), advance(length));
  const repeat = (length: number, byte: number) => row.fill(byte, advance(length), at);
  while (packed.left > 0) {
    const control = packed.unsigned(1);
    const [command, low] = [control >> 4, control & 15];
    const long = () => 256 * low + packed.unsigned(1);
    packed.check(command !== 3);
    if (command < 2) copy(64 + 4096 * command + long());
    else if (command === 2) copy(96 + low);
    else if (command === 4) repeat(18 + long(), packed.unsigned(1));
    else if (command < 8) repeat(17 + long(), USUAL[command - 5]);
    else if (command < 12) copy(1 + 16 * (command - 8) + low);
    else if (command === 12) repeat(3 + low, packed.unsigned(1));
    else repeat(2 + low, USUAL[command - 13]);
  }
  packed.check(at === row.length);
};

/** COMPRESS=BINARY, which is Ross's data compression. Sixteen flags tell literal bytes from runs and patterns. */
export const expandPatterns: Expand = (packed, row) => {
  const next = () => packed.unsigned(1);
  let [at, flags] = [0, 0];
  for (let item = 0; packed.left > 0; item++) {
    if (item % 16 === 0) flags = 256 * next() + next();
    const byte = next();
    const [command, low] = [byte >> 4, byte & 15];
    if (!(flags & (0x8000 >> (item % 16)))) row[at++] = byte;
    else if (command < 2) {
      const length = command === 0 ? 3 + low : 19 + low + 16 * next();
      row.fill(next(), at, (at += length));
    } else {
      const back = 3 + low + 16 * next();
      const end = at + (command === 2 ? 16 + next() : command);
      packed.check(back <= at);
      for (; at < end; at++) row[at] = row[at - back];
    }
    packed.check(at <= row.length);
  }
  packed.check(at === row.length);
};
