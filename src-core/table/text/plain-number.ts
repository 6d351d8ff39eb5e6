import { Form } from '../cells/cells';
import { EXACT_DIGITS } from '../cells/numbers';

const [PLUS, COMMA, MINUS, POINT, ZERO] = [43, 44, 45, 46, 48];
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));
const LONGEST = 40;

/** The quick way for the commonest numbers, straight from bytes. It agrees with `parseNumber`, and leaves it the rest. */
export class PlainNumber {
  value = NaN;
  /** The first byte that is no part of the number. */
  end = 0;

  constructor(private readonly bytes: Uint8Array) {}

  /** Reads as far as the number goes, but not past `limit`. A comma is a decimal mark only `withComma`. */
  read(from: number, limit: number, withComma: boolean): Form {
    const { bytes } = this;
    const first = bytes[from] === MINUS || bytes[from] === PLUS ? from + 1 : from;
    let mantissa = 0;
    let mark = -1;
    let at = first;
    for (; at < limit; at++) {
      const byte = bytes[at];
      const digit = byte - ZERO;
      if (digit >= 0 && digit <= 9) mantissa = mantissa * 10 + digit;
      else if (mark < 0 && (byte === POINT || (byte === COMMA && withComma))) mark = at;
      else break;
    }
    this.end = at;
    const sign = bytes[from] === MINUS ? -1 : 1;
    const length = at - first;
    if (length <= 0) return Form.text;
    const leadingZero = bytes[first] === ZERO;
    if (mark < 0) {
      this.value = sign * mantissa;
      return length > EXACT_DIGITS || (leadingZero && length > 1) ? Form.text : Form.whole;
    }
    const decimals = at - mark - 1;
    if (decimals === 0 || length > LONGEST) return Form.text;
    // Both operands are exact, so their quotient is the nearest double (Clinger 1990).
    this.value =
      length - 1 <= EXACT_DIGITS ? (sign * mantissa) / POWERS_OF_TEN[decimals] : this.long(from, mark);
    const open = decimals === 3 && mark > first && mark - first <= 3 && !leadingZero;
    if (bytes[mark] === POINT) return open ? Form.pointOrGroup : Form.point;
    return open ? Form.commaOrGroup : Form.comma;
  }

  private long(from: number, mark: number): number {
    const codes = [];
    for (let at = from; at < this.end; at++) codes.push(at === mark ? POINT : this.bytes[at]);
    return Number(String.fromCharCode(...codes));
  }
}
