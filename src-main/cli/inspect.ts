import type { Command } from 'commander';
import { dateText, hasNumbers, profileColumn } from '../../src-core/table/profile';
import { choiceArguments } from '../../src-core/table/question';
import type { Column, Notice, Table } from '../../src-core/table/table';
import { counted, listed } from '../../src-core/table/wording';
import { alignColumns, print, printChoices, printJson, printNote, wrap } from './output';
import { addReadingOptions, readTableFromFlags, type ReadingFlags } from './reading-options';
import { addStepOptions } from './step-options';

interface InspectFlags extends ReadingFlags {
  readonly json?: boolean;
  readonly all?: boolean;
}

const MOST_COLUMNS = 200;

function columnJson(column: Column) {
  const { name, kind, label, bookkeeping, origin, entrez } = column;
  const { missing, mean, histogram } = profileColumn(column, 1);
  const show = (value: number | undefined) =>
    kind === 'date' && value !== undefined ? dateText(value) : value;
  const levels = column.kind === 'categorical' ? column.levels : undefined;
  const [min, max] = [show(histogram?.min), show(histogram?.max)];
  return { name, kind, missing, mean, min, max, levels, label, bookkeeping, origin, entrez };
}

function noticeJson({ code, message, column, columns, rows, choices }: Notice) {
  const flags = choices?.map((choice) => ({ label: choice.label, arguments: choiceArguments(choice) }));
  return { code, message, column, columns, rows, choices: flags };
}

function describeValues(column: Column): string {
  const { mean, histogram, levels, distinct = 0 } = profileColumn(column, 1);
  if (!hasNumbers(column)) {
    const counts = levels?.map(({ level, count }) => `${level} (${count})`);
    return counts ? listed(counts, distinct) : counted(distinct, 'different value');
  }
  if (!histogram) return '';
  const short = (value: number) =>
    String(Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(4)));
  const show = column.kind === 'date' ? dateText : short;
  return `${show(histogram.min)} to ${show(histogram.max)}${mean === undefined ? '' : `, mean ${short(mean)}`}`;
}

function printTable({ rows, columns, notices, sheet }: Table, all: boolean): void {
  const shown = all ? columns : columns.slice(0, MOST_COLUMNS);
  const lines = shown.map((column) => [
    column.name,
    column.bookkeeping ? `${column.kind}, bookkeeping` : column.kind,
    String(profileColumn(column, 1).missing),
    describeValues(column),
  ]);
  print(
    `${counted(rows, 'row')} and ${counted(columns.length, 'column')}${sheet ? `, in the sheet "${sheet}"` : ''}\n`,
  );
  print(alignColumns([['Column', 'Kind', 'Missing', 'Values'], ...lines], [2]).join('\n'));
  if (shown.length < columns.length) {
    print(`and ${counted(columns.length - shown.length, 'more column')}, which --all lists.`);
  }
  if (notices.length > 0) printNote('');
  for (const notice of notices) {
    printNote(wrap(`Note: ${notice.message}`, '', '      '));
    printChoices(notice);
  }
}

export function registerInspect(program: Command): void {
  const command = program
    .command('inspect')
    .description('show how a file is read: its columns, and every decision with the way to overrule it')
    .argument('<file>', 'the table')
    .option('--json', 'print one JSON document')
    .option('--all', `list every column, not only the first ${MOST_COLUMNS}`);
  addReadingOptions(addStepOptions(command)).action(async (file: string, flags: InspectFlags) => {
    const { table } = await readTableFromFlags(file, flags);
    const { rows, sheets, sheet, columns, notices } = table;
    if (!flags.json) return printTable(table, flags.all === true);
    printJson({ rows, sheets, sheet, columns: columns.map(columnJson), notices: notices.map(noticeJson) });
  });
}
