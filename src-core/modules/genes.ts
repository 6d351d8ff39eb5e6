import { midRanks } from '../kernels/ranks';
import { correlation } from '../math/vectors';
import type { Dataset } from '../prepare/dataset';
import { type Group, type ModuleSearch, screenOf } from './search';
import { CHANCE_LEVEL, familyP } from './chance';
import { type ModuleGene, NONLINEAR_BELOW } from './result';

type Member = Group['members'][number];

interface Facts {
  readonly search: ModuleSearch;
  /** Before imputation. */
  readonly observed: Dataset;
  readonly entrezOf: ReadonlyMap<string, string | undefined>;
  /** For each shuffled outcome, ln of the smallest p-value of any gene. */
  readonly bestLogPs: readonly number[];
}

/** Each gene taken alone. `strong` holds all that stand out, strongest first, whether they entered a path or not. */
export function reviewGenes({ search, observed, entrezOf, bestLogPs }: Facts) {
  const alone = screenOf(search)
    .evidence(search.outcome)
    .map(({ logPDcol, logPLinear = 0 }, index) => {
      const logP = Math.min(logPDcol, logPLinear);
      const test: Member['test'] = logPDcol < logPLinear ? 'dcol' : 'linear';
      return { index, test, logP, p: familyP(logP, bestLogPs) };
    });
  const strong: Member[] = alone.filter(({ p }) => p <= CHANCE_LEVEL).sort((a, b) => a.logP - b.logP);
  const outcomeRanks = midRanks(search.outcome);
  const valuesOf = new Map(observed.candidates.map(({ name, values }) => [name, values]));

  function describe({ index, test }: Member): ModuleGene {
    const { name, values } = search.predictors[index];
    const entrez = entrezOf.get(name);
    const spearman = correlation(midRanks(values), outcomeRanks);
    return {
      name,
      ...(entrez !== undefined && { entrez }),
      spearman,
      nonlinear: Math.abs(spearman) < NONLINEAR_BELOW,
      test,
      familyP: alone[index].p,
      standsOut: alone[index].p <= CHANCE_LEVEL,
      // A copy, so that a result does not hold on to the buffer of all genes.
      values: Float64Array.from(valuesOf.get(name) ?? values),
    };
  }
  return { strong, describe };
}
