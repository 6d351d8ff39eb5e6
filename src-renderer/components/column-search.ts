interface Named {
  readonly name: string;
  readonly label?: string;
}

const fold = (text: string) => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** Folding 200,000 names at every key press would be felt. */
const folded = new WeakMap<Named, string>();

function searchText(column: Named): string {
  let text = folded.get(column);
  if (text === undefined) folded.set(column, (text = fold(`${column.name}\n${column.label ?? ''}`)));
  return text;
}

/** Those whose name or label holds the query, whatever its capitals and accents: an exact name first, then prefixes. */
export function searchColumns<Column extends Named>(
  columns: readonly Column[],
  query: string,
): readonly Column[] {
  const wanted = fold(query.trim());
  if (wanted === '') return columns;
  const [exact, starting, holding]: Column[][] = [[], [], []];
  for (const column of columns) {
    const text = searchText(column);
    const at = text.indexOf(wanted);
    if (at > 0) holding.push(column);
    else if (at === 0) (text[wanted.length] === '\n' ? exact : starting).push(column);
  }
  return [...exact, ...starting, ...holding];
}
