import { InputError } from '../../work/errors';
import { isAbsent, Form, type Field, type RawTable } from '../cells/cells';
import { parseCell } from '../cells/parse-cell';
import { flagDateNames, namesOf } from '../columns/names';
import type { ReadOptions } from '../options';
import { AmbiguousInputError } from '../question';
import type { Column, Notice, NumberColumn } from '../table';
import { counted, quote, quoted, wasOrWere } from '../wording';
import { askToTurn } from './orientation';

interface Gene {
  readonly symbol?: string;
  readonly entrez?: string;
}

type MapOptions = NonNullable<ReadOptions['probes']>;

const ENTREZ = /entrez|^(?:ncbi.?)?gene.?id$|^gene$|^locuslink/i;
const SYMBOL = /symbol|^gene.?name$|^hgnc$/i;
const SEPARATOR = /\s*(?:\/\/\/|[;,|])\s*/;

function entriesAt(field: Field | undefined, row: number): string[] {
  const text = field?.cells.text(row) ?? '';
  if (text === '' || /^-+$/.test(text) || (text.length <= 6 && isAbsent(parseCell(text).form))) return [];
  // Affymetrix's gene_assignment: accession // symbol // title // band // Entrez identifier.
  const entries = text.includes(' // ')
    ? text.split('///').map((assignment) => assignment.split('//')[1]?.trim() ?? '')
    : text.split(SEPARATOR);
  return [...new Set(entries)].filter((entry) => entry !== '' && !/^-+$/.test(entry));
}

function holdsNumbers({ cells }: Field): boolean {
  let balance = 0;
  for (let row = 0; row < Math.min(cells.length, 5000); row++) {
    const text = cells.text(row);
    if (/^\d+(?:$|\s*[/;,|])/.test(text)) balance++;
    else if (parseCell(text).form === Form.text) balance--;
  }
  return balance > 0;
}

function geneFields(fields: readonly Field[], asked: string | undefined): { entrez?: Field; symbol?: Field } {
  const entrez = fields.find((field) => ENTREZ.test(field.name) && holdsNumbers(field));
  const words = fields.filter((field) => field !== entrez);
  const symbol = [/symbol/i, SYMBOL, /^gene$|gene_assignment/i]
    .map((pattern) => words.find(({ name }) => pattern.test(name)))
    .find(Boolean);
  if (asked === undefined && (entrez || symbol)) return { entrez, symbol };
  const chosen =
    asked === undefined && fields.length === 1 ? fields[0] : fields.find(({ name }) => name === asked);
  if (chosen) return holdsNumbers(chosen) ? { entrez: chosen } : { symbol: chosen };
  if (fields.length === 0)
    throw new InputError('A probe map needs a column of probes and a column of genes.');
  throw new AmbiguousInputError(
    `${asked === undefined ? '' : `There is no column ${quote(asked)}. `}Which column names the genes?`,
    fields.slice(0, 30).map(({ name }) => ({ label: quote(name), options: { probes: { gene: name } } })),
  );
}

/** The column of the map in which most of the table's variables are found. */
function probeField({ fields, rows }: RawTable, probes: ReadonlySet<string>): Field {
  const found = fields.map(({ cells }) => {
    let count = 0;
    for (let row = 0; row < rows; row++) count += Number(probes.has(cells.text(row)));
    return count;
  });
  const most = found.reduce((a, b) => Math.max(a, b));
  if (most > 0) return fields[found.indexOf(most)];
  throw new InputError(
    `No column (${quoted(namesOf(fields))}) holds the variables of the data, such as ${quoted([...probes].slice(0, 3))}. Check that the map is for this platform.`,
  );
}

function readMap(map: RawTable, probes: ReadonlySet<string>, options: MapOptions): Map<string, Gene[]> {
  const probe = probeField(map, probes);
  const others = map.fields.filter((field) => field !== probe);
  const { entrez, symbol } = geneFields(others, options.gene);
  const genesOf = new Map<string, Gene[]>();
  for (let row = 0; row < map.rows; row++) {
    const name = probe.cells.text(row);
    if (!probes.has(name)) continue;
    const [numbers, symbols] = [entriesAt(entrez, row), entriesAt(symbol, row)];
    const genes = genesOf.get(name) ?? [];
    for (let i = 0; i < (numbers.length || symbols.length); i++) {
      const gene = { entrez: numbers.at(i), symbol: symbols.at(i) };
      if (!genes.some((known) => keyOf(known) === keyOf(gene))) genes.push(gene);
    }
    genesOf.set(name, genes);
  }
  return genesOf;
}

const keyOf = ({ entrez, symbol }: Gene) => entrez ?? symbol ?? '';

/** For each row, the mean of the probes that have a value there. */
function average(probes: readonly NumberColumn[]): Float64Array {
  if (probes.length === 1) return probes[0].values;
  return probes[0].values.map((_, row) => {
    let [sum, count] = [0, 0];
    for (const { values } of probes)
      if (!Number.isNaN(values[row])) [sum, count] = [sum + values[row], count + 1];
    return sum / count;
  });
}

/** Replaces the probes among `columns` by their genes. `nameInFile` undoes the numbering of repeated names. */
export function mergeProbes(
  columns: readonly Column[],
  nameInFile: (column: Column) => string,
  map: RawTable,
  options: MapOptions = {},
): { columns: Column[]; notices: Notice[] } {
  const hasMatrix = columns.some(({ origin }) => origin === 'matrix');
  const candidates = columns.filter(
    (column): column is NumberColumn =>
      column.kind === 'numeric' && (!hasMatrix || column.origin === 'matrix'),
  );
  const [first] = columns;
  if (!hasMatrix && 'levels' in first) askToTurn(first.levels, map, 'rows are probes');
  const genesOf = readMap(map, new Set(candidates.map(nameInFile)), options);
  // In a table of one part, the outcome stands among the probes, and only the map tells them apart.
  const probes = candidates.filter((column) => hasMatrix || genesOf.has(nameInFile(column)));

  const entrezOf = new Map(
    [...genesOf.values()].flat().flatMap(({ symbol, entrez }) => (entrez ? [[symbol, entrez]] : [])),
  );
  const groups = new Map<string, Gene & { members: NumberColumn[] }>();
  const [unmapped, shared]: string[][] = [[], []];
  for (const probe of probes) {
    const genes = genesOf.get(nameInFile(probe)) ?? [];
    if (genes.length !== 1) (genes.length === 0 ? unmapped : shared).push(probe.name);
    if (genes.length === 0 || (genes.length > 1 && options.shared !== 'first')) continue;
    const gene = { symbol: genes[0].symbol, entrez: genes[0].entrez ?? entrezOf.get(genes[0].symbol) };
    const group = groups.get(keyOf(gene)) ?? { ...gene, members: [] };
    group.members.push(probe);
    groups.set(keyOf(gene), { ...group, symbol: group.symbol ?? gene.symbol });
  }
  if (groups.size === 0)
    throw new InputError('No probe of the data has a gene. Check the column of genes (--probes-gene).');

  const genes = [...groups].map(([key, { symbol, entrez, members }]): Column => ({
    name: symbol ?? key,
    kind: 'numeric',
    origin: 'matrix',
    ...(entrez && { entrez }),
    values: average(members),
  }));
  const merged = [...groups.values()].reduce((count, { members }) => count + members.length, 0);
  const notices: Notice[] = [
    ...map.notices,
    {
      code: 'probes-merged',
      message: `${counted(merged, 'probe')} gave ${counted(genes.length, 'gene')}. The probes of one gene were averaged.`,
    },
    ...flagDateNames(genes.map(({ name }) => name)),
  ];
  if (unmapped.length > 0) {
    const message = `${counted(unmapped.length, 'probe')} without a gene ${wasOrWere(unmapped.length)} dropped: ${quoted(unmapped)}.`;
    notices.push({ code: 'probes-unmapped', message });
  }
  if (shared.length > 0) {
    const dropped = options.shared !== 'first';
    notices.push({
      code: 'probes-shared',
      message: `${counted(shared.length, 'probe')} of several genes ${wasOrWere(shared.length)} ${dropped ? 'dropped' : 'given to the first'}: ${quoted(shared)}.`,
      choices: [
        dropped
          ? { label: 'Give each to its first gene', options: { probes: { shared: 'first' } } }
          : { label: 'Drop them', options: { probes: { shared: 'drop' } } },
      ],
    });
  }
  const replaced = new Set<Column>(probes);
  const others = columns
    .filter((column) => !replaced.has(column))
    .map((column): Column =>
      hasMatrix || column.kind === 'identifier' ? column : { ...column, origin: 'samples' },
    );
  return { columns: [...others, ...genes], notices };
}
