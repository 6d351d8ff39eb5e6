import { type Command, InvalidArgumentError } from 'commander';
import { flagOf } from '../../src-core/analysis/flags';
import { countOf, formatCount, listOf } from '../../src-core/figures/format';
import { enrichList, type EnrichOptions, type ListEnrichment } from '../../src-core/modules/enrich-genes';
import { isSignificant } from '../../src-core/modules/figures/tables';
import { TERM_LEVEL } from '../../src-core/modules/result';
import { loadGeneList, loadGeneSets } from '../gene-sets/load';
import { addGeneSetOptions, describeTerms } from './modules-terms';
import { print, printJson, printNote, wrap } from './output';

interface EnrichFlags extends Omit<EnrichOptions, 'universe'> {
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

function noteUncounted({ unrecognised, outsideUniverse }: ListEnrichment): void {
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

function summary({ recognised, terms, geneSets }: ListEnrichment, top: number): string {
  const { name, release, universe, termsTested } = geneSets;
  const significant = terms.filter(isSignificant).length;
  return [
    wrap(`${name}${release ? ` (${release})` : ''}`),
    wrap(
      `${countOf(recognised, 'gene')} against a universe of ${formatCount(universe)}. Of ${countOf(termsTested, 'term')} tested, ${significant === 0 ? 'none has' : countOf(significant, 'has', 'have')} an adjusted p below ${TERM_LEVEL}.`,
    ),
    '',
    ...describeTerms(terms.slice(0, top)),
    ...(terms.length > top
      ? ['', `Not shown: ${countOf(terms.length - top, 'more term')} with a hit. Use --top or --json.`]
      : []),
  ].join('\n');
}

async function run(file: string, flags: EnrichFlags): Promise<void> {
  const { minTermSize, maxTermSize, top } = flags;
  const listed = await loadGeneList(file);
  const universe = flags.universe === undefined ? undefined : await loadGeneList(flags.universe);
  const geneSets = await loadGeneSets(flags.geneSets);
  const enrichment = enrichList(listed, geneSets, { universe, minTermSize, maxTermSize }, (name) =>
    name === 'genes' ? file : flagOf(name),
  );
  noteUncounted(enrichment);
  if (flags.json) printJson({ ...enrichment, terms: enrichment.terms.slice(0, top) });
  else print(summary(enrichment, top ?? USUAL_TOP));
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
