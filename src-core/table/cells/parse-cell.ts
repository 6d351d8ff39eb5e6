import { DATE_ORDERS } from '../options';
import { Form } from './cells';
import { parseDate } from './dates';
import { parseNumber, type ParsedCell } from './numbers';

const MISSING =
  /^(?:#?n\/?a|n\.a\.?|<na>|-?nan|nat|null|\(null\)|\\n|#nv|#n\/[bd]|\.|\?+|missing|\(blank\))$/i;
const VAGUE =
  /^(?:[-–—_*/]+|\.{2,3}|none|nil|unk(?:nown)?|n[./]?[dkr]\.?|k\. ?a\.?|not (?:done|available|applicable|known|measured|recorded)|\.[a-z])$/i;
const ERROR = /^(?:#[\p{L}¡¿/0_ ]{3,14}[!?]|#{3,}|#getting_data|err:\d{3})$/iu;
const INFINITE = /^[-+−]?(?:inf|infinity|∞|1\.#inf0*)$/i;

const only = (form: Form): ParsedCell => ({ form, value: NaN, marks: 0 });

/** What a trimmed text is, as far as can be told without its column. */
export function parseCell(text: string): ParsedCell {
  if (text === '') return only(Form.blank);
  // Sodium, and a name.
  if (text === 'Na' || text === 'Nat' || text === 'Nan') return only(Form.vague);
  if (MISSING.test(text)) return only(Form.missing);
  if (VAGUE.test(text)) return only(Form.vague);
  if (ERROR.test(text)) return only(Form.error);
  if (INFINITE.test(text)) return only(Form.infinite);
  const number = parseNumber(text);
  if (number && !number.unit) return number;
  if (/\d[-/.\p{L} ,]+\d/u.test(text)) {
    const value = parseDate(text);
    if (!Number.isNaN(value)) return { form: Form.date, value, marks: 0 };
    if (DATE_ORDERS.some((order) => !Number.isNaN(parseDate(text, order)))) return only(Form.openDate);
  }
  return number ?? only(Form.text);
}
