// What registries and instruments write in place of a value.
import { Form } from './cells';
import { isClock } from './durations';
import { Mark, type ParsedCell } from './numbers';

const anyOf = (...patterns: string[]) => new RegExp(`^(?:${patterns.join('|')})$`, 'i');

const REASONS =
  'not (?:available|applicable|evaluated|reported|requested|asked|done|performed|submitted)|unknown';
const SYSTEM_MISSING = anyOf(
  // TCGA, and the Genomic Data Commons after it.
  String.raw`\[(?:${REASONS}|discrepancy|completed|pending|n/?a|missing)\]|'--`,
  // Castor, with codes and with labels.
  String.raw`##user_missing_\d+##|missing \((?:${REASONS}|asked but unknown|measurement failed)\)`,
  // REDCap's codes, which are HL7's null flavours: those that are no other word, and any after its label.
  String.raw`nask|asku|navu|(?:${REASONS}|no information|invalid|asked but unknown|temporarily unavailable|masked|not present) \((?:ni|inv|unk|nask|asku|navu?|msk|na|np)\)`,
  // SEER, Qualtrics, and databases.
  String.raw`blank\(s\)|<(?:undefined|null|missing|blank)>|\((?:missing|empty)\)|\[null\]|0000-00-00(?: 00:00:00)?|00[./-]00[./-]0000`,
);

/** Null flavours that are other things too, as NI is Northern Ireland. They count only in capitals. */
export const NULL_FLAVOUR = /^(?:NI|INV|UNK|NAV|MSK|NP|QS|QI|UNC|DER|OTH)$/;
export const NO_ANSWER = anyOf(
  'not (?:reported|evaluated|assessed|asked|performed|tested|stated|allowed to collect)|no information|asked but unknown',
);

const LIMIT = String.raw`(?:the )?(?:(?:lower |upper )?(?:(?:detection|quanti(?:fic|t)ation) limit|limit of (?:detection|quanti(?:fic|t)ation))|(?:(?:fit curve|standard curve|detection|assay|measuring) )?range|detection|limit|[lu]?lo[dq]|[lu]lq|m?dl|ql|min|max)`;
const TOO_LOW = anyOf(
  `(?:[<≤]=? ?|below |under |less than )${LIMIT}|oor ?<|< ?oor|b[dq]l|bl[dq]|bl?lo[dq]|too low|NINF`,
);
const TOO_HIGH = anyOf(
  `(?:[>≥]=? ?|above |over |greater than )${LIMIT}|oor ?>|> ?oor|alq|aql|a[ul]loq|aloq|too high|tntc|overflow|ovrflw|saturated|PINF`,
);
const UNDETECTED = anyOf('(?:target )?not detect(?:ed|able)|undetect(?:ed|able)|non-?detect(?:ed|able)?|tnd');
const UNDETERMINED = anyOf(String.raw`undet(?:ermined|\.)?|no (?:c[tqp]|amp(?:lification)?)`);

const YEARS = '(?: ?(?:years?|yrs?|y))?';
const TOP_CODED = anyOf(
  String.raw`(\d+)${YEARS}(?: ?\+| plus| (?:or|and|&) (?:older|over|more|above|up))${YEARS}`,
  String.raw`(?:over|above|older than|more than) (\d+)${YEARS}`,
);

/** The bound in "90+" or "90 or older". */
export const topCode = (text: string) => Number(TOP_CODED.exec(text)?.slice(1).find(Boolean));

const cell = (form: Form, marks = 0): ParsedCell => ({ form, value: NaN, marks });

const PHRASES: readonly (readonly [matches: { test(text: string): boolean }, cell: ParsedCell])[] = [
  [SYSTEM_MISSING, cell(Form.missing)],
  [NULL_FLAVOUR, cell(Form.vague)],
  [NO_ANSWER, cell(Form.vague)],
  [TOO_LOW, cell(Form.text, Mark.tooLow)],
  [TOO_HIGH, cell(Form.text, Mark.tooHigh)],
  [UNDETECTED, cell(Form.text, Mark.undetected)],
  [UNDETERMINED, cell(Form.text, Mark.undetermined)],
  [TOP_CODED, cell(Form.text, Mark.topCoded)],
  [{ test: isClock }, cell(Form.text, Mark.clock)],
];

const LONGEST_PHRASE = 48;
/** Identifiers are the one kind of text that comes by the million. "PT2H" is a duration. */
const IDENTIFIER = /^(?!p\d+d|pt\d+[hms])[a-z]+[-_]?\d/i;

/** For a text that is no number and no date. A mark leaves it text, until its column shows what it stands for. */
export function parsePhrase(text: string): ParsedCell | undefined {
  if (text.length > LONGEST_PHRASE || IDENTIFIER.test(text)) return undefined;
  return PHRASES.find(([matches]) => matches.test(text))?.[1];
}
