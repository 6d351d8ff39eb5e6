import { Form, isNumber, type Field } from '../cells/cells';
import { Mark } from '../cells/numbers';
import type { Survey } from './survey';

const PERSON =
  '(?:patient(?:en)?|paciente|pat|pt|subject|subj|participant|person|proband|record|case|study|animal|mouse|donor)';
const NUMBER = '(?:id|identifier|no|nr|num|number|nummer|code|#)';
const NAMES = {
  /** Identifies a patient for certain. */
  person: new RegExp(
    `(?:^| )${PERSON} ?id$|^(?:${PERSON} ?${NUMBER}|id ${PERSON}|usubjid|mrn|ssn|seqn|eid|(?:nhs|hospital|chart|medical record) ${NUMBER}|(?:patient|first|last|full|family|given|sur|fore) ?name)$`,
  ),
  /** Identifies something: a patient, but perhaps a site or a treatment. */
  thing: new RegExp(
    `(?:^| )(?:id|uid|uuid|identifier|barcode|accession)$|^id \\D|^(?:sample|specimen) ?${NUMBER}$`,
  ),
  /** An identifier if the values look like it. "Case" is also the opposite of "control". */
  perhaps: new RegExp(
    `^(?:${PERSON}|pid|sample|specimen|name|initials|no|nr|#|row|row ?names?|obs|serial|unnamed 0)$`,
  ),
};

const wordsOf = (name: string) =>
  name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\d#]+/gu, ' ')
    .trim();

export function identifierName(name: string): keyof typeof NAMES | undefined {
  const words = wordsOf(name);
  return (['person', 'thing', 'perhaps'] as const).find((strength) => NAMES[strength].test(words));
}

/** Whether a repeat in this identifier column means several rows of one patient. */
export const namesPatients = (name: string) =>
  identifierName(name) === 'person' ||
  new RegExp(`^(?:${PERSON}|id|pid|sample(?: id)?)$`).test(wordsOf(name));

export const isDateName = (name: string) =>
  /(?:^| )(?:date|dob|fecha)(?: |$)|(?:birthdate|datum)$/.test(wordsOf(name));

/** Names of things that happen on a day, which a column of day counts may have. */
export const isEventName = (name: string) =>
  /(?:^| )(?:dt|on|day|born|birth|died|death|dod|start|end|entry|exit|seen|visit|onset|dx|follow ?up|surgery|operation|(?:admi[st]|discharg|diagnos|enrol|randomi[sz]|inclu|collect|sampl|operat|relaps|consent)\w*)(?: |$)|(?:dt|dat|date)$/.test(
    wordsOf(name),
  );

export const isAmountName = (name: string) =>
  /income|salary|wage|pay|cost|price|charge|fee|amount|count|total|number|intensity|volume|weight|dose|steps/i.test(
    name,
  );

export const isCycleName = (name: string) => /(?:^| )(?:c ?[tqp]|crt|cycles?)(?: |\d|$)/.test(wordsOf(name));
export const isTitreName = (name: string) => /tit(?:re|er)|dilution/i.test(name);

/** HLA alleles are written like times: 02:01. */
export const isAlleleName = (name: string) => /hla|allele|(?:^|[^a-z])d[pqr][ab]\d/i.test(name);

/** Codes that look like amounts, such as the diagnosis 250.10. */
export const isCodeName = (name: string) =>
  /(?:^| )(?:icd ?(?:9|10|11)|icd code|snomed|zip|zipcode|postcode|postal code)(?: |$)/.test(wordsOf(name));

export const isCommentName = (name: string) =>
  /(?:^| )(?:comments?|notes?|remarks?|free text|address|e ?mail|phone|bemerkung(?:en)?|kommentar)$/.test(
    wordsOf(name),
  );

/** Quantities that often do go up by one from row to row. */
const COUNTING = /(?:^| )(?:age|year|month|week|day|hour|minute|time|dose|score|rank)s?(?: |$)/;

function isRunningNumber({ values }: Survey, isFirst: boolean): boolean {
  const rows = values.length;
  let [low, high, rising] = [Infinity, -Infinity, true];
  for (let row = 0; row < rows; row++) {
    if (Number.isNaN(values[row])) return false;
    rising &&= values[row] > high;
    low = Math.min(low, values[row]);
    high = Math.max(high, values[row]);
  }
  const span = high - low + 1;
  const fromOne = low === 0 || low === 1;
  if (rising && span === rows) return fromOne ? rows >= (isFirst ? 6 : 8) : rows >= 10 && low > 100;
  if (rows < 20) return false;
  // Some rows were deleted, or the rows were sorted by something else.
  if (rising && isFirst && span <= 1.25 * rows && (low <= 3 || low > 100)) return true;
  const longCodes = isFirst && low >= 1e6 && String(low).length === String(high).length;
  return ((span === rows && (fromOne || low > 100)) || longCodes) && new Set(values).size === rows;
}

/** What a column of whole numbers is, if the numbers are labels and not amounts. */
export function labellingKind(
  field: Field,
  survey: Survey,
  isFirst: boolean,
): { kind: 'identifier' | 'categorical'; why: string } | undefined {
  const numbers = survey.count(isNumber);
  if (field.role === 'measurement') return undefined;
  const strength = field.unnamed && isFirst ? 'perhaps' : identifierName(field.name);
  if (numbers !== survey.counts[Form.whole]) {
    // Such as "1.0", from a program that keeps every column with a gap as fractions.
    const areWhole = () => survey.values.every((value) => Number.isNaN(value) || Number.isInteger(value));
    if (!strength || (strength !== 'person' && !areWhole())) return undefined;
  }
  const padded = survey.findMarks(Mark.padded);
  const hasZeros = padded?.examples.some((text) => /^0\d\d/.test(text));
  const isLong = (survey.anyMarks & Mark.long) !== 0;

  if (strength || hasZeros || isLong) {
    const distinct = new Set(survey.values.filter((value) => !Number.isNaN(value))).size;
    const allDiffer = distinct === numbers;
    const many = distinct > 20 || (allDiffer && distinct > 1);
    // ID is also iron deficiency.
    const isYesOrNo = !allDiffer && survey.values.every((value) => !(value > 1));
    if (isLong) return { kind: 'identifier', why: 'its numbers are too long to be amounts' };
    const byName = { kind: 'identifier', why: 'of its name' } as const;
    if (strength === 'person' && !isYesOrNo) return byName;
    if (strength === 'thing' && !isYesOrNo) {
      return many || namesPatients(field.name) ? byName : { ...byName, kind: 'categorical' };
    }
    if (hasZeros) return { kind: many ? 'identifier' : 'categorical', why: 'its numbers start with zeros' };
    if (field.unnamed) {
      const isIndex = allDiffer && numbers > 2 && survey.values.every((value) => value <= 20 * numbers);
      if (isIndex && survey.values.some((value) => value <= 2))
        return { ...byName, why: 'it numbers the rows' };
    } else if (
      strength === 'perhaps' &&
      (allDiffer ? numbers > 2 : distinct > 4 && namesPatients(field.name))
    ) {
      return byName;
    }
  }
  return isRunningNumber(survey, isFirst) && !COUNTING.test(wordsOf(field.name))
    ? { kind: 'identifier', why: 'it numbers the rows' }
    : undefined;
}
