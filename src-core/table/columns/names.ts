import type { Field } from '../cells/cells';
import type { Notice } from '../table';
import { counted, listed, quote, quoted } from '../wording';

/** Gives later bearers of a name a number, and never one that another column has in the file. */
export function uniqueNames<Item extends { readonly name: string }>(
  items: readonly Item[],
): { items: Item[]; notices: Notice[] } {
  const inFile = new Set(items.map(({ name }) => name));
  const lastNumber = new Map<string, number>();
  const changes: [from: string, to: string][] = [];
  const renamed = items.map((item) => {
    let number = lastNumber.get(item.name);
    if (number === undefined) {
      lastNumber.set(item.name, 1);
      return item;
    }
    do number++;
    while (inFile.has(`${item.name}_${number}`));
    lastNumber.set(item.name, number);
    changes.push([item.name, `${item.name}_${number}`]);
    return { ...item, name: `${item.name}_${number}` };
  });
  if (changes.length === 0) return { items: renamed, notices: [] };
  const list = listed(
    changes.slice(0, 5).map(([from, to]) => `${quote(from)} became ${quote(to)}`),
    changes.length,
  );
  const message = `${counted(changes.length, 'column')} had the name of an earlier one: ${list}.`;
  return {
    items: renamed,
    notices: [{ code: 'duplicate-names', message, columns: changes.map(([, to]) => to) }],
  };
}

/** What Excel makes of MARCH2, SEPT9, DEC1 and OCT4 (Ziemann, Eren and El-Osta 2016). */
const DATE_FOR_GENE =
  /^(?:\d{1,2}[-. ]+(?:feb|mar|mrz|apr|sept?|oct|okt|nov|dec|dez)(?:-\d+)?|(?:mar|sep|oct|dec)-\d\d|\d{4}-(?:03|09|10|12)-[01]\d)$/i;

export function flagDateNames(names: readonly string[]): Notice[] {
  const dates = names.filter((name) => DATE_FOR_GENE.test(name));
  // Where most names are dates, they are meant to be.
  if (dates.length === 0 || (dates.length > 2 && dates.length > names.length / 2)) return [];
  const message = `${quoted([...new Set(dates)])} may be gene names that a spreadsheet turned into dates, as it does with MARCH2 and SEPT9. They were kept as they are, because several genes give the same date. Export the names again from their source.`;
  return [{ code: 'date-names', message }];
}

export const namesOf = (fields: readonly Field[]) => fields.map(({ name }) => name);
