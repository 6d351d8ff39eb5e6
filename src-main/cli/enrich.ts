import { type Command, InvalidArgumentError } from 'commander';
import { flagOf } from '../../src-core/analysis/flags';
import { TERM_LEVEL } from '../../src-core/modules/result';
import { type ModulesSettings, resolveModulesSettings } from '../../src-core/modules/settings';
import { createUniverse, enrich, type Enrichment, type Universe } from '../../src-core/enrichment/enrich';
import { countOf, formatCount, listOf } from '../../src-core/figures/format';
import { isSignificant } from '../../src-core/modules/figures/tables';
import { InputError } from '../../src-core/work/errors';
import { loadGeneList, loadGeneSets } from '../gene-sets/load';
import { addGeneSetOptions, describeTerms } from './modules-terms';
import { print, printJson, printNote, wrap } from './output';

interface EnrichFlags extends Partial<Pick<ModulesSettings, 'minTermSize' | 'maxTermSize'>> {
  readonly geneSets?: string;
  readonly universe?: string;
  readonly top?: number;
  readonly json?: boolean;
}

const USUAL_TOP = 25;
const MOST_NAMES = 50;

function parseTop(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number of at least 1.');
  return Number(text);
}

function noteUncounted({ unrecognised, outsideUniverse }: Enrichment): void {
  const note = (names: readonly string[], why: string) => {
    if (names.length === 0) return;
    printNote(
      wrap(
        `Note: ${countOf(names.length, 'gene is', 'genes are')} ${why}, and not counted: ${listOf(names, MOST_NAMES)}.`,
      ),
    );
  };
  note(unrecognised, 'not recognised or in no set');
  note(outsideUniverse, 'not in the universe');
}

function summary({ recognised, terms }: Enrichment, universe: Universe, top: number): string {
  const { name, release } = universe.geneSets.source;
  const significant = terms.filter(isSignificant).length;
  return [
    wrap(`${name}${release ? ` (${release})` : ''}`),
    wrap(
      `${countOf(recognised, 'gene')} against a universe of ${formatCount(universe.size)}. Of ${countOf(universe.terms.length, 'term')} tested, ${significant === 0 ? 'none has' : countOf(significant, 'has', 'have')} an adjusted p below ${TERM_LEVEL}.`,
    ),
    '',
    ...describeTerms(terms.slice(0, top)),
    ...(terms.length > top
      ? ['', `Not shown: ${countOf(terms.length - top, 'more term')} with a hit. Use --top or --json.`]
      : []),
  ].join('\n');
}

async function run(file: string, flags: EnrichFlags): Promise<void> {
  const { minTermSize, maxTermSize } = resolveModulesSettings(
    { outcome: 'none', minTermSize: flags.minTermSize, maxTermSize: flags.maxTermSize },
    flagOf,
  );
  const listed = await loadGeneList(file);
  const genes = flags.universe === undefined ? undefined : await loadGeneList(flags.universe);
  const geneSets = await loadGeneSets(flags.geneSets);
  const universe = createUniverse(geneSets, { genes, minTermSize, maxTermSize });
  const enrichment = enrich(listed, universe);
  noteUncounted(enrichment);
  if (enrichment.recognised === 0) {
    throw new InputError(
      enrichment.outsideUniverse.length > 0
        ? `No gene of ${file} is in the universe ${flags.universe}. The universe must hold the list.`
        : `No gene of ${file} is in the gene sets. Give Entrez identifiers or symbols, or choose other sets with --gene-sets.`,
    );
  }
  if (universe.terms.length === 0) {
    throw new InputError(
      `No term has ${minTermSize} to ${maxTermSize} genes of the universe. Change --min-term-size or --max-term-size.`,
    );
  }

  const use = { ...geneSets.source, universe: universe.size, termsTested: universe.terms.length };
  if (flags.json) printJson({ geneSets: use, ...enrichment, terms: enrichment.terms.slice(0, flags.top) });
  else print(summary(enrichment, universe, flags.top ?? USUAL_TOP));
}

export function registerEnrich(program: Command): void {
  const command = program
    .command('enrich')
    .description('the terms that are over-represented in a list of genes')
    .argument('<genes>', 'a text file with one Entrez identifier or symbol per line');
  addGeneSetOptions(command)
    .option(
      '--universe <file>',
      'The genes that were measured, one per line. Default: all genes of the sets.',
    )
    .option('--top <number>', `How many terms to print. Default: ${USUAL_TOP}, or all with --json.`, parseTop)
    .option('--json', 'Print one JSON document.')
    .action(run);
}
