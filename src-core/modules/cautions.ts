import { listNames, percent } from '../outcomes/phrases';
import type { ModulesResult } from './result';
import type { Caution } from '../analysis/result';

function noTerms({
  geneSets: { unrecognised, termsTested },
  flow,
  settings,
}: ModulesResult): Caution | undefined {
  if (unrecognised.length > flow.candidates / 2) {
    return {
      code: 'genes-unrecognised',
      message: `${percent(unrecognised.length / flow.candidates)} of the genes are in none of the gene sets, among them ${listNames(unrecognised)}. Terms need Entrez identifiers or symbols: if these are probes, add a probe map; for another species, choose its gene sets.`,
    };
  }
  if (termsTested > 0) return undefined;
  return {
    code: 'no-terms',
    message: `No gene set has ${settings.minTermSize} to ${settings.maxTermSize} of the analysed genes, so no term was tested.`,
  };
}

function stepLimit({ stop, settings }: ModulesResult): Caution | undefined {
  if (stop !== 'step-limit') return undefined;
  return {
    code: 'step-limit',
    message: `The last path was still letting genes in at its limit on steps, so the search ended there and its size means little. Among very many genes, noise alone does that. Try a smaller stopping p-value, such as ${Number((settings.alpha / 10).toPrecision(2))}.`,
  };
}

function fewerShuffles({ total, settings }: ModulesResult): Caution | undefined {
  if (!total || total.chanceSizes.length === settings.permutations) return undefined;
  return {
    code: 'fewer-shuffles',
    message: `Each search was so long that only ${total.chanceSizes.length} of the ${settings.permutations} shuffled outcomes were run. The chance sizes and their p-values are coarser for it. A smaller stopping p-value makes the searches shorter.`,
  };
}

/** What the search itself showed about its limits. */
export function searchCautions(result: ModulesResult): Caution[] {
  return [stepLimit, fewerShuffles, noTerms].flatMap((check) => check(result) ?? []);
}
