import { createUniverse, enrich, type Universe } from '../enrichment/enrich';
import type { GeneSets } from '../enrichment/gene-sets';
import { sum } from '../math/vectors';
import { inOwnUnits } from '../outcomes/continuous/logarithm';
import { trainingSet } from '../prepare/training';
import { outcomeRows } from '../analysis/rows';
import { extractGroups, type Group, type ModuleSearch, moduleSearch } from './search';
import type { Table } from '../table/table';
import { VERSION } from '../version';
import { type JobContext, throwIfCancelled } from '../work/runner';
import { searchCautions } from './cautions';
import { compareSizes } from './chance';
import { reviewGenes } from './genes';
import { prepareModules } from './plan';
import {
  type ModuleGene,
  type ModulesResult,
  type ModulesStop,
  MOST_PASSED_OVER,
  TERM_LEVEL,
} from './result';
import { type ModulesSettings, type ModulesSettingsInput, resolveModulesSettings } from './settings';
import { bestOfShuffles, sizesOfShuffles } from './shuffles';

export { planModules } from './plan';
export type { GeneModule, ModuleGene, ModulesPlan, ModulesResult } from './result';
export { type ModulesSettings, type ModulesSettingsInput, modulesSettingsSchema } from './settings';

/** The share of the job that is done when each stage begins. */
const BEGINS = { modules: 0.02, strength: 0.1, sizes: 0.18, terms: 0.98 };

async function findGroups(search: ModuleSearch, { signal, onProgress }: JobContext): Promise<Group[]> {
  const groups: Group[] = [];
  const pending = extractGroups(search);
  for (;;) {
    const done = groups.length / search.options.maxModules;
    const fraction = BEGINS.modules + done * (BEGINS.strength - BEGINS.modules);
    onProgress?.({ stage: `Extracting modules (${groups.length} so far)`, fraction });
    if (signal) await new Promise((resolve) => setTimeout(resolve));
    throwIfCancelled(signal);
    const next = pending.next();
    if (next.done) return groups;
    groups.push(next.value);
  }
}

function termsOf(genes: readonly ModuleGene[], universe: Universe) {
  const enrichment = enrich(genes, universe);
  return { ...enrichment, terms: enrichment.terms.filter(({ p }) => p < TERM_LEVEL) };
}

function whyStopped(groups: readonly Group[], { minModuleSize, maxModules }: ModulesSettings): ModulesStop {
  const last = groups[groups.length - 1];
  if (last.stop === 'max-steps') return 'step-limit';
  if (last.members.length < minModuleSize) return 'small-group';
  return groups.length === maxModules ? 'max-modules' : 'no-genes-left';
}

/** Gene modules, their comparison with chance and their terms. The same arguments always give the same result. */
export async function analyseModules(
  table: Table,
  input: ModulesSettingsInput,
  geneSets: GeneSets,
  context: JobContext = {},
): Promise<ModulesResult> {
  const settings = resolveModulesSettings(input);
  const { minModuleSize, permutations, minTermSize, maxTermSize } = settings;
  context.onProgress?.({ stage: 'Preparing the data', fraction: 0 });
  const { roles, plan } = prepareModules(table, settings);
  const search = moduleSearch(trainingSet(roles.dataset, undefined, settings.maxMissing), settings);

  const groups = await findGroups(search, context);
  const found = groups.filter(({ members }) => members.length >= minModuleSize);
  const small: Group | undefined = groups[found.length];
  const sizes = found.map(({ members }) => members.length);
  const during = (stage: string, from: number, to: number) => ({
    ...context,
    onShare: (share: number) => context.onProgress?.({ stage, fraction: from + share * (to - from) }),
  });
  const bestLogPs = await bestOfShuffles(
    search,
    during('Testing each gene against chance', BEGINS.strength, BEGINS.sizes),
  );
  const shuffles =
    found.length > 0
      ? await sizesOfShuffles(
          search,
          { genes: sum(sizes), permutations },
          during('Repeating the search on shuffled outcomes', BEGINS.sizes, BEGINS.terms),
        )
      : undefined;
  const chance = shuffles && compareSizes(sizes, shuffles, minModuleSize);

  context.onProgress?.({ stage: 'Testing the terms', fraction: BEGINS.terms });
  const entrezOf = new Map(table.columns.map(({ name, entrez }) => [name, entrez]));
  const analysed = search.predictors.map(({ name }) => ({ name, entrez: entrezOf.get(name) }));
  const universe = createUniverse(geneSets, { genes: analysed, minTermSize, maxTermSize });
  const { strong, describe } = reviewGenes({ search, observed: roles.dataset, entrezOf, bestLogPs });
  const entered = new Set(groups.flatMap(({ members }) => members.map(({ index }) => index)));
  const modules = (chance?.modules ?? []).map((size, place) => {
    const genes = found[place].members.map(describe);
    return {
      genes,
      stop: found[place].stop,
      ...size,
      enrichment: termsOf(genes, universe),
      nonlinearEnrichment: termsOf(
        genes.filter(({ nonlinear }) => nonlinear),
        universe,
      ),
    };
  });

  context.onProgress?.({ stage: 'Done', fraction: 1 });
  const result = {
    version: VERSION,
    settings,
    ...plan,
    modules,
    ...(chance && { total: { genes: sum(sizes), ...chance.total } }),
    stop: whyStopped(groups, settings),
    remainder: small?.members.map(describe) ?? [],
    standingOut: strong.length,
    passedOver: strong
      .filter(({ index }) => !entered.has(index))
      .slice(0, MOST_PASSED_OVER)
      .map(describe),
    geneSets: {
      ...geneSets.source,
      universe: universe.size,
      termsTested: universe.terms.length,
      unrecognised: universe.unrecognised,
    },
    rows: {
      ...outcomeRows(roles.dataset.outcome),
      outcome: inOwnUnits(plan.outcome, roles.dataset.outcome.values),
    },
  };
  return { ...result, cautions: [...plan.cautions, ...searchCautions(result)] };
}
