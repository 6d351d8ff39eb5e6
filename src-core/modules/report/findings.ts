// What a module search found, in words. The report, the window and the terminal all say it this way.
import { CHANCE_LEVEL, type SizeAgainstChance, sizeLevel } from '../chance';
import { type GeneModule, type ModuleGene, type ModulesResult, NONLINEAR_BELOW, TERM_LEVEL } from '../result';
import { countOf, formatCount, formatP, listOf } from '../../figures/format';
import { outcomeSubject } from '../../figures/outcomes/views';
import {
  allGenes,
  enrichmentOf,
  formatLevel,
  formatMedian,
  formatRange,
  isSignificant,
  type ModulePart,
  standingOut,
} from '../figures/tables';

/** A size this rare by chance is worth a word, though it does not pass the test. */
const BORDERLINE = 0.05;

const MOST_NAMES = 5;

const namesOf = (genes: readonly ModuleGene[]) =>
  listOf(
    genes.map(({ name }) => name),
    MOST_NAMES,
  );
const standOut = (count: number) => (count === 1 ? 'stands out on its own' : 'stand out on their own');

export function modulesHeadline(result: ModulesResult): string {
  const { modules, total } = result;
  const strong = result.standingOut;
  const despite = strong > 0 ? `, but ${countOf(strong, 'gene')} ${standOut(strong)}` : '';
  if (!total) return `No module was found for ${outcomeSubject(result)}${despite}.`;
  const subject =
    modules.length === 1
      ? `The one module for ${outcomeSubject(result)} is`
      : `The ${modules.length} modules for ${outcomeSubject(result)} are`;
  if (!total.largerThanChance) return `${subject} no larger than chance${despite}.`;
  return `${subject} ${modules.length > 1 ? 'together ' : ''}larger than chance${despite.replace('but', 'and')}.`;
}

function chanceClause({ chanceSize, chanceSizes, sizeP }: SizeAgainstChance): string {
  return `a median of ${formatMedian(chanceSize)} genes (range ${formatRange(chanceSizes)}; p = ${formatP(sizeP)})`;
}

function sizeFinding({ modules, total, remainder, settings }: ModulesResult): string {
  if (!total) {
    return remainder.length === 0
      ? 'No gene entered the search.'
      : `The first group had ${countOf(remainder.length, 'gene')}, and a module needs ${settings.minModuleSize}.`;
  }
  const permutations = total.chanceSizes.length;
  const larger = modules.filter(({ largerThanChance }) => largerThanChance).length;
  const comparison = `${modules.length === 1 ? 'It holds' : 'They hold'} ${countOf(total.genes, 'gene')}. With the outcome shuffled ${permutations} times, the same search gave modules with ${chanceClause(total)}.`;
  if (!total.largerThanChance) {
    return total.sizeP <= BORDERLINE
      ? `${comparison} That is on the large side, but short of the level of ${formatLevel(sizeLevel(permutations))}.`
      : comparison;
  }
  if (modules.length === 1) return comparison;
  const which =
    larger === modules.length
      ? 'each is'
      : larger === 0
        ? 'none is'
        : `${larger} ${larger === 1 ? 'is' : 'are'}`;
  return `${comparison} Taken one by one, ${which} larger than chance.`;
}

function strengthFinding(result: ModulesResult): string {
  const count = result.standingOut;
  const allowing = `allowing for all ${countOf(result.flow.candidates, 'gene')} (family-wise p of ${CHANCE_LEVEL} or less)`;
  if (count > 0) {
    const first = standingOut(allGenes(result))
      .slice(0, MOST_NAMES)
      .map(({ name }) => name);
    const names = listOf(count > first.length ? [...first, countOf(count - first.length, 'other')] : first);
    const outside = count - standingOut(result.modules.flatMap(({ genes }) => genes)).length;
    const where =
      result.total && outside > 0 ? ` Of these, ${countOf(outside, 'is', 'are')} in no module.` : '';
    return `${names} ${count === 1 ? 'is' : 'are each'} more strongly related to ${outcomeSubject(result)} than chance explains, ${allowing}.${where}`;
  }
  const none = `No single gene is more strongly related to ${outcomeSubject(result)} than chance explains, ${allowing}.`;
  if (result.total?.largerThanChance) return `${none} The evidence is spread over many genes.`;
  return result.total
    ? `${none} Lists like these arise from noise alone, so neither they nor their terms count as findings. Weak relations may still exist.`
    : `${none} Weak relations may still exist.`;
}

/** The paragraphs under the headline. */
export function modulesFindings(result: ModulesResult): string[] {
  const capped = `The search was stopped at its limit of ${countOf(result.settings.maxModules, 'module')}; there may be more.`;
  const { adjust } = result.settings;
  const adjusted = adjust.length > 0 ? ` The outcome was adjusted for ${listOf(adjust)}.` : '';
  return [
    `${sizeFinding(result)}${adjusted}${result.stop === 'max-modules' ? ` ${capped}` : ''}`,
    strengthFinding(result),
  ];
}

export function moduleFinding(module: GeneModule): string {
  const strong = standingOut(module.genes);
  const size = `${countOf(module.genes.length, 'gene')}, ${module.largerThanChance ? 'larger' : 'no larger'} than chance: ${module.chanceSizes.some(Boolean) ? `shuffled outcomes gave ${chanceClause(module)}` : `no shuffled outcome got this far (p = ${formatP(module.sizeP)})`}.`;
  const guarded = !module.largerThanChance && module.sizeP <= sizeLevel(module.chanceSizes.length);
  return [
    size,
    guarded ? 'That p-value does not count, because the modules together are no larger than chance.' : [],
    strong.length > 0
      ? `${formatCount(strong.length)} of them ${standOut(strong.length)}: ${namesOf(strong)}.`
      : 'None of them stands out on its own.',
  ]
    .flat()
    .join(' ');
}

export function termsFinding(module: GeneModule, part: ModulePart): string {
  const { recognised, unrecognised, terms } = enrichmentOf(module, part);
  const curved = module.genes.filter(({ nonlinear }) => nonlinear).map(({ name }) => name);
  const count = curved.length;
  const definition = `a Spearman correlation with the outcome between −${NONLINEAR_BELOW} and ${NONLINEAR_BELOW}`;
  if (part === 'nonlinear' && count === 0) return `It has no nonlinear part: no gene has ${definition}.`;
  const significant = terms.filter(isSignificant).length;
  return [
    part === 'nonlinear'
      ? `Its nonlinear part is the ${countOf(count, 'gene')} with ${definition}: ${listOf(curved, 20)}.`
      : [],
    recognised === 0
      ? 'No gene is in the gene sets, so no term could be tested.'
      : `${significant === 0 ? 'No term is' : countOf(significant, 'term is', 'terms are')} over-represented at an adjusted p below ${TERM_LEVEL}${significant > 0 ? `${significant > 1 ? ', first' : ':'} “${terms[0].name}”` : ''}.`,
    recognised > 0 && unrecognised.length > 0
      ? `In no gene set, and so not counted: ${listOf(unrecognised, 8)}.`
      : [],
  ]
    .flat()
    .join(' ');
}

export function modulesCautions({ cautions, modules }: ModulesResult): string[] {
  const general = [
    'A module is a group of genes that entered one search together. They need not be co-expressed, and even a module that is larger than chance holds genes that entered by chance. Its nonlinear part, having no trend, collects these too.',
    'The test of terms takes genes as independent. Correlated genes make its p-values too small, so read the terms as leads.',
    'Association is not cause, and a batch or a cell type that goes with the outcome passes every test here. The findings need confirming in an independent sample.',
  ];
  return [...cautions.map(({ message }) => message), ...(modules.length > 0 ? general : [])];
}

export function geneSetsSentence({ geneSets, flow, settings }: ModulesResult): string {
  const { name, release, universe, termsTested, unrecognised } = geneSets;
  return `Gene sets: ${name}${release ? ` (${release})` : ''}. They hold ${formatCount(universe)} of the ${countOf(flow.candidates, 'analysed gene')}${unrecognised.length > 0 ? `; ${countOf(unrecognised.length, 'is', 'are')} not recognised or in no set` : ''}. ${countOf(termsTested, 'term has', 'terms have')} ${formatCount(settings.minTermSize)} to ${formatCount(settings.maxTermSize)} of these genes.`;
}
