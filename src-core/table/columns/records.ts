import { hasNumbers } from '../profile';
import type { Column, Notice } from '../table';
import { counted, quote, quoted } from '../wording';
import { namesPatients } from './identifiers';

/** As REDCap names them in its raw and its labelled exports. */
const REDCAP_OWN =
  /^(?:redcap_\w+|event name|repeat (?:instrument|instance)|data access group|survey (?:identifier|timestamp)|complete\?(?:_\d+)?|form_complete)$/i;

const isRedcap = (names: readonly string[]) =>
  names.some((name) => /^(?:redcap_\w+|record_id|complete\?|form_complete)$|___\w+$/i.test(name));

function isFormStatus(column: Column): boolean {
  if (!column.name.endsWith('_complete')) return false;
  return hasNumbers(column)
    ? column.values.every((value) => Number.isNaN(value) || value === 0 || value === 1 || value === 2)
    : column.levels.every((level) => /^(?:incomplete|unverified|complete|[012])$/i.test(level));
}

/** Marks the columns in which REDCap describes a record. Its checkboxes, such as symptom___1, are data. */
export function markBookkeeping(columns: readonly Column[]): {
  columns: readonly Column[];
  notices: Notice[];
} {
  if (!isRedcap(columns.map(({ name }) => name))) return { columns, notices: [] };
  const marked = columns.map((column) =>
    REDCAP_OWN.test(column.name) || isFormStatus(column) || column.name.endsWith('_timestamp')
      ? { ...column, bookkeeping: true }
      : column,
  );
  const names = marked.filter(({ bookkeeping }) => bookkeeping).map(({ name }) => name);
  const message = `REDCap's bookkeeping is no candidate unless you include it: ${quoted(names)}.`;
  return {
    columns: marked,
    notices: names.length > 0 ? [{ code: 'bookkeeping', message, columns: names }] : [],
  };
}

/** Rows of one patient are not independent, and an analysis that takes them to be is too sure of itself. */
export function flagRepeatedIdentifiers(columns: readonly Column[]): Notice[] {
  return columns.flatMap((column, position) => {
    if (column.kind !== 'identifier') return [];
    const { name, codes, levels } = column;
    const present = codes.reduce((count, code) => count + Number(code >= 0), 0);
    if (present === levels.length) return [];
    if (!namesPatients(name) && !(position === 0 && present >= 1.5 * levels.length)) return [];
    const message = `${quote(name)} repeats: ${counted(present, 'row')} have ${counted(levels.length, 'different value')}. If rows belong to the same patient, group them by this column (--group), or they count as independent evidence.`;
    return [
      {
        code: 'repeated-identifier',
        message,
        reportMessage: message.replace(' (--group)', ''),
        column: name,
      },
    ];
  });
}

/** The advice to group is spent once it has been taken. */
export function noticesGroupedBy(group: string | undefined, notices: readonly Notice[]): Notice[] {
  return notices.filter(({ code, column }) => code !== 'repeated-identifier' || column !== group);
}
