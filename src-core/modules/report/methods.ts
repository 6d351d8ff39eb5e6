// The methods paragraph of a module search. A sentence is left out where what it describes did not happen.
import { outcomeWords, viewOf } from '../../figures/outcomes/views';
import { kindOf } from '../../outcomes/kinds';
import { NEIGHBOURS } from '../../work/constants';
import { CHANCE_LEVEL, sizeLevel, STRENGTH_SHUFFLES } from '../chance';
import { type ModulesResult, NONLINEAR_BELOW } from '../result';
import { countOf, formatCount, listOf } from '../../figures/format';
import { formatLevel, shufflesRun } from '../figures/tables';
import { imputedCount } from '../../report/data';

export function modulesMethods(result: ModulesResult): string {
  const { flow, outcome, settings, version, geneSets, modules } = result;
  const { adjust } = settings;
  const permutations = shufflesRun(result);
  const gaps = imputedCount(flow);
  const { contrast } = outcomeWords(result);
  const permuted = adjust.length > 0 ? 'residuals' : 'outcome';
  return [
    `We analysed ${countOf(flow.candidates, 'gene')} in ${countOf(flow.rowsAnalysed, 'sample')}, with ${outcome.name} as the outcome${contrast ? ` (${contrast})` : ''}.`,
    viewOf(outcome).methods(outcome).search ?? false,
    gaps > 0 &&
      `${countOf(gaps, 'missing value was', 'missing values were')} imputed from the ${NEIGHBOURS} nearest samples, without use of the outcome.`,
    adjust.length > 0 &&
      `The search ran on the residuals of an additive model of the outcome on ${listOf(adjust)}.`,
    flow.groups !== undefined &&
      `It used one randomly chosen sample from each of the ${formatCount(flow.groups)} patients.`,
    `Modules were extracted in NVSD ${version} (seed ${settings.seed}) by the published forward stagewise path (Yu, 2018), which tests each gene for linear correlation and for dependence of any shape (DCOL), with ${settings.roughening === 'dcol' ? 'DCOL' : 'smoothing-spline'} roughening, a step size of ${settings.stepSize}, a stopping p-value of ${settings.alpha} and no limit on the number of genes.`,
    `The genes that entered were removed and the path was run again, until a group had fewer than ${settings.minModuleSize} genes, ${countOf(settings.maxModules, 'module was', 'modules were')} found, or a path reached its limit on steps.`,
    'The comparison with chance is specific to this software and is not part of the published procedure.',
    kindOf(outcome).eventOrder !== undefined &&
      'Permutations kept to the risk sets, to allow, approximately, for censoring that depends on expression: each event in turn went to a random sample of those still at risk, and the two exchanged the rest of their follow-up.',
    modules.length > 0 &&
      `The whole search was repeated on ${permutations} permutations of the ${permuted}${permutations < settings.permutations ? ` (of ${settings.permutations} planned, ended by a fixed limit on computation)` : ''}. The number of genes in all modules was tested against these, one-sided at a level of ${formatLevel(sizeLevel(permutations))}; only if that test rejected was each module compared, at the same level, with the groups at its place in the permuted searches.`,
    `Each gene’s smaller p-value of the two tests was compared with the smallest over all genes in ${STRENGTH_SHUFFLES} permutations of the ${permuted}, which gives single-step family-wise p-values; a gene was said to stand out at ${CHANCE_LEVEL} or less.`,
    modules.length > 0 &&
      `Over-representation of gene sets (${[geneSets.name, geneSets.release ?? []].flat().join('; ')}) was tested by the one-sided hypergeometric test, with the ${countOf(geneSets.universe, 'analysed gene')} in any set as the universe, for the ${countOf(geneSets.termsTested, 'term')} with ${formatCount(settings.minTermSize)} to ${formatCount(settings.maxTermSize)} of them. This was done for each module and for its genes with an absolute Spearman correlation below ${NONLINEAR_BELOW}, and p-values were adjusted within each list by the method of Benjamini and Hochberg.`,
  ]
    .filter(Boolean)
    .join(' ');
}
