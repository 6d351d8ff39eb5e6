import { createUniverse, enrich, type Universe } from '../enrichment/enrich';
import type { GeneSets } from '../enrichment/gene-sets';
import { correlation, indices, midRanks, sum } from '../math/vectors';
import type { Dataset } from '../prepare/dataset';
import { trainingSet } from '../prepare/training';
import { searchData } from '../selection/adjustment';
import {
  chanceSizesTask,
  chanceStrengthTask,
  extractGroups,
  type Group,
  type ModuleSearch,
  screenOf,
} from '../selection/modules';
import type { Table } from '../table/table';
import { VERSION } from '../version';
import { inlineRunner, type JobContext, type Task, throwIfCancelled } from '../work/runner';
import { listNames, percent } from './cautions/phrases';
import { CHANCE_LEVEL, compareSizes, familyP, STRENGTH_SHUFFLES } from './modules-chance';
import { prepareModules } from './modules-plan';
import { type ModuleGene, type ModulesResult, NONLINEAR_BELOW, TERM_LEVEL } from './modules-result';
import { type ModulesSettings, type ModulesSettingsInput, resolveModulesSettings } from './modules-settings';
import type { Caution } from './result';

export { planModules } from './modules-plan';
export type { GeneModule, ModuleGene, ModulesPlan, ModulesResult } from './modules-result';
export { type ModulesSettings, type ModulesSettingsInput, modulesSettingsSchema } from './modules-settings';

/** The share of the job that is done when each stage begins. */
const BEGINS = { modules: 0.02, strength: 0.1, sizes: 0.18, terms: 0.98 };

const SCANS_PER_TASK = 27;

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

async function shuffleOutcome(search: ModuleSearch, searches: number, context: JobContext) {
  const { runner = inlineRunner, signal, onProgress } = context;
  function map<Input>(
    task: Task<ModuleSearch, Input, number[]>,
    inputs: Input[],
    stage: string,
    [from, to]: number[],
  ) {
    let done = 0;
    onProgress?.({ stage, fraction: from });
    const onOutput = () => onProgress?.({ stage, fraction: from + ((to - from) * ++done) / inputs.length });
    return runner.map(task, search, inputs, { signal, onOutput });
  }

  const numbers = [...indices(STRENGTH_SHUFFLES)];
  const batches = numbers
    .filter((i) => i % SCANS_PER_TASK === 0)
    .map((i) => numbers.slice(i, i + SCANS_PER_TASK));
  const best = await map(chanceStrengthTask, batches, 'Testing each gene against chance', [
    BEGINS.strength,
    BEGINS.sizes,
  ]);
  const sizes = await map(
    chanceSizesTask,
    [...indices(searches)],
    'Repeating the search on shuffled outcomes',
    [BEGINS.sizes, BEGINS.terms],
  );
  return { bestLogPs: best.flat(), sizes };
}

function geneDescriber(
  search: ModuleSearch,
  observed: Dataset,
  entrezOf: Map<string, string | undefined>,
  bestLogPs: number[],
) {
  const evidence = screenOf(search).evidence(search.outcome);
  const outcomeRanks = midRanks(search.outcome);
  const valuesOf = new Map(observed.candidates.map(({ name, values }) => [name, values]));
  return ({ index, test }: Group['members'][number]): ModuleGene => {
    const { name, values } = search.predictors[index];
    const { logPDcol, logPLinear = 0 } = evidence[index];
    const entrez = entrezOf.get(name);
    const spearman = correlation(midRanks(values), outcomeRanks);
    const p = familyP(Math.min(logPDcol, logPLinear), bestLogPs);
    return {
      name,
      ...(entrez !== undefined && { entrez }),
      spearman,
      nonlinear: Math.abs(spearman) < NONLINEAR_BELOW,
      test,
      familyP: p,
      standsOut: p <= CHANCE_LEVEL,
      // A copy, so that a result does not hold on to the buffer of all genes.
      values: Float64Array.from(valuesOf.get(name) ?? values),
    };
  };
}

function termsOf(genes: readonly ModuleGene[], universe: Universe) {
  const enrichment = enrich(genes, universe);
  return { ...enrichment, terms: enrichment.terms.filter(({ p }) => p < TERM_LEVEL) };
}

function searchCautions(
  groups: readonly Group[],
  universe: Universe,
  genes: number,
  settings: ModulesSettings,
): Caution[] {
  const { unrecognised, terms } = universe;
  const cautions: Caution[] = [];
  if (unrecognised.length > genes / 2) {
    cautions.push({
      code: 'genes-unrecognised',
      message: `${percent(unrecognised.length / genes)} of the genes are in none of the gene sets, among them ${listNames(unrecognised)}. Terms need Entrez identifiers or symbols: if these are probes, add a probe map; for another species, choose its gene sets.`,
    });
  } else if (terms.length === 0) {
    cautions.push({
      code: 'no-terms',
      message: `No gene set has ${settings.minTermSize} to ${settings.maxTermSize} of the analysed genes, so no term was tested.`,
    });
  }
  if (groups.some(({ stop }) => stop === 'max-steps')) {
    cautions.push({
      code: 'step-limit',
      message:
        'A path reached the limit on steps while genes were still entering, so its module is cut short. A smaller stopping p-value ends paths sooner.',
    });
  }
  return cautions;
}

/** Gene modules, their comparison with chance and their terms. The same arguments always give the same result. */
export async function analyseModules(
  table: Table,
  input: ModulesSettingsInput,
  geneSets: GeneSets,
  context: JobContext = {},
): Promise<ModulesResult> {
  const settings = resolveModulesSettings(input);
  const { minModuleSize, maxModules, minTermSize, maxTermSize } = settings;
  context.onProgress?.({ stage: 'Preparing the data', fraction: 0 });
  const { roles, plan } = prepareModules(table, settings);
  const search = {
    ...searchData(trainingSet(roles.dataset, undefined, settings.maxMissing)),
    options: settings,
  };

  const groups = await findGroups(search, context);
  const found = groups.filter(({ members }) => members.length >= minModuleSize);
  const small: Group | undefined = groups[found.length];
  const sizes = found.map(({ members }) => members.length);
  const shuffles = await shuffleOutcome(search, found.length > 0 ? settings.permutations : 0, context);
  const chance = found.length > 0 ? compareSizes(sizes, shuffles.sizes, minModuleSize) : undefined;

  context.onProgress?.({ stage: 'Testing the terms', fraction: BEGINS.terms });
  const entrezOf = new Map(table.columns.map(({ name, entrez }) => [name, entrez]));
  const analysed = search.predictors.map(({ name }) => ({ name, entrez: entrezOf.get(name) }));
  const universe = createUniverse(geneSets, { genes: analysed, minTermSize, maxTermSize });
  const describe = geneDescriber(search, roles.dataset, entrezOf, shuffles.bestLogPs);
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
  return {
    version: VERSION,
    settings,
    ...plan,
    cautions: [...plan.cautions, ...searchCautions(groups, universe, analysed.length, settings)],
    modules,
    ...(chance && { total: { genes: sum(sizes), ...chance.total } }),
    stop: small ? 'small-group' : found.length === maxModules ? 'max-modules' : 'no-genes-left',
    remainder: small?.members.map(describe) ?? [],
    geneSets: {
      ...geneSets.source,
      universe: universe.size,
      termsTested: universe.terms.length,
      unrecognised: universe.unrecognised,
    },
    rows: { outcome: roles.dataset.outcome },
  };
}
