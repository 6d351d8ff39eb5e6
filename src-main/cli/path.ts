import type { Command } from 'commander';
import { analysePath } from '../../src-core/analysis/analyse';
import type { SettingsInput } from '../../src-core/analysis/settings';
import { countOf, formatLogP, formatPercent } from '../../src-core/figures/format';
import type { Path, PathStop } from '../../src-core/selection/path-result';
import { noticesGroupedBy } from '../../src-core/table/columns/records';
import { addSettingOptions, settingsFromFlags } from './analysis-options';
import { alignColumns, print, printJson, printNotices } from './output';
import { addReadingOptions, type ReadingFlags, readTableFromFlags } from './reading-options';
import { addStepOptions } from './step-options';

const STOPS: Readonly<Record<PathStop, string>> = {
  alpha: 'no candidate had a p-value below --alpha',
  'max-variables': 'one more variable would have passed --max-variables',
  stalled: 'roughening no longer changed the outcome',
  'max-steps': 'it had reached the limit on steps',
};

function describePath({ entered, steps, stop }: Path): string[] {
  const ending = `The path stopped after ${countOf(steps.length, 'step')}, because ${STOPS[stop]}.`;
  if (entered.length === 0) return ['No variable entered the path.', ending];
  const rows = entered.map((name) => {
    const own = steps.filter(({ variable }) => variable === name);
    const [first] = own;
    const removed = formatPercent(own[own.length - 1].removed);
    return [
      name,
      String(steps.indexOf(first) + 1),
      first.test,
      formatLogP(first.logP),
      String(own.length),
      removed,
    ];
  });
  return [
    ...alignColumns(
      [['Variable', 'Entered at step', 'By test', 'p at entry', 'Steps', 'Removed'], ...rows],
      [1, 3, 4, 5],
    ),
    '',
    ending,
    'These p-values describe a search. They are no confirmatory tests.',
  ];
}

export function registerPath(program: Command): void {
  const command = program
    .command('path')
    .description('the stagewise path alone, as published')
    .argument('<file>', 'the table');
  addSettingOptions(command, [
    'outcome',
    'event',
    'exclude',
    'include',
    'adjust',
    'group',
    'roughening',
    'stepSize',
    'alpha',
    'maxVariables',
    'maxMissing',
  ]);
  addReadingOptions(addStepOptions(command.option('--json', 'print one JSON document')));
  command.action(async (file: string, flags: SettingsInput & ReadingFlags & { json?: boolean }) => {
    const settings = settingsFromFlags(flags);
    const { table } = await readTableFromFlags(file, flags);
    printNotices(noticesGroupedBy(settings.group, table.notices));
    const path = analysePath(table, settings);
    if (flags.json) printJson(path);
    else print(describePath(path).join('\n'));
  });
}
