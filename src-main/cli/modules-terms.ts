// What `nvsd modules` and `nvsd enrich` share.
import type { Command } from 'commander';
import { flagOf } from '../../src-core/analysis/flags';
import { modulesSettingsSchema, modulesSettingText, type OwnSetting } from '../../src-core/modules/settings';
import type { Term } from '../../src-core/enrichment/enrich';
import { formatCount, formatFixed, formatP } from '../../src-core/figures/format';
import { parseNumber } from './analysis-options';
import { alignColumns } from './output';

export function addCountOptions(command: Command, names: readonly OwnSetting[]): Command {
  for (const name of names) {
    const usual = modulesSettingsSchema.shape[name].parse(undefined);
    command.option(
      `${flagOf(name)} <number>`,
      `${modulesSettingText(name).help} Default: ${usual}.`,
      parseNumber,
    );
  }
  return command;
}

export function addGeneSetOptions(command: Command): Command {
  command.option('--gene-sets <file>', 'A GMT file. Default: human Gene Ontology biological processes.');
  return addCountOptions(command, ['minTermSize', 'maxTermSize']);
}

export function describeTerms(terms: readonly Term[]): string[] {
  if (terms.length === 0) return [];
  const rows = terms.map(({ id, name, hits, size, expected, p, adjustedP }) => [
    formatCount(hits),
    formatCount(size),
    formatFixed(expected, 2),
    formatP(p),
    formatP(adjustedP),
    name === id ? id : `${id}  ${name}`,
  ]);
  return alignColumns([['Hits', 'Size', 'Expected', 'p', 'Adjusted p', 'Term'], ...rows], [0, 1, 2, 3, 4]);
}
