import { analyse, type AnalysisContext } from '../../../src-core/analysis/analyse';
import type { AnalysisResult } from '../../../src-core/analysis/result';
import type { ModulesSettings } from '../../../src-core/modules/settings';
import type { Settings } from '../../../src-core/analysis/settings';
import type { Provenance } from '../../../src-core/report/provenance';
import type { PlanningDesign } from '../../../src-core/study/planning';
import { encodeValue } from '../../projects/encoding';
import { type Parts, partsInFolder, partsInMemory, restoreFile } from '../../projects/parts';
import type { StoredData, StoredFile } from '../../projects/project';
import { loadRun, storeResult } from '../../projects/runs';
import { type Allowance, threadsFor } from '../../threads/budget';
import { poolLender } from '../../threads/lender';
import { type Needs, needsOf, needsOfSimulated } from '../../threads/needs';
import { createThreadPool } from '../../threads/pool';
import { batchUpdates } from '../progress';
import { storedTable, type TableAddress } from '../stored-table';
import type { Update } from '../update';
import type { RunAddress } from './project';

type Send = (update: Update) => void;

/** The user's limit on memory, in megabytes. */
type Limit = Pick<Allowance, 'memory'>;

const SETTING = 'the limit under Analysis › Memory';

const withPool = poolLender(() => createThreadPool(1));

/** `fitted` gives the context for a job with these needs, and throws if it cannot fit. */
function withThreads<Result>(
  { memory }: Limit,
  send: Send,
  job: (fitted: (needs: Needs) => AnalysisContext) => Promise<Result>,
) {
  const updates = batchUpdates(send);
  updates.onProgress({ stage: 'Reading the data', fraction: 0 });
  return withPool((runner) =>
    job((needs) => {
      runner.resize(threadsFor(needs, { memory }, SETTING));
      return { runner, ...updates };
    }),
  );
}

/** A part is named by its SHA-256, so no file is hashed again. */
function provenance({ files: { data, samples, probes }, options }: StoredData): Provenance {
  const describe = ({ name, part }: StoredFile) => ({ name, sha256: part });
  return {
    data: describe(data),
    ...(samples && { samples: describe(samples) }),
    ...(probes && { probes: describe(probes) }),
    options,
  };
}

export function runAnalysis(input: TableAddress & Limit & { settings: Settings }, send: Send) {
  return withThreads(input, send, async (fitted) => {
    const table = await storedTable(input);
    const context = fitted(needsOf('analysis', table, input.settings));
    const store = (parts: Parts, result: AnalysisResult) =>
      storeResult(parts, { kind: 'analysis', result }, table, provenance(input.data));
    async function onFindings(result: AnalysisResult) {
      const parts = partsInMemory();
      const run = await store(parts, result);
      send({ findings: { run, bytes: await parts.get(run.content) } });
    }
    return store(
      partsInFolder(input.folder),
      await analyse(table, input.settings, { ...context, onFindings, fullModelLater: true }),
    );
  });
}

export function runComparison(input: RunAddress & Limit, send: Send): Promise<string> {
  const { folder, run } = input;
  return withThreads(input, send, async (fitted) => {
    const { compareMethods } = await import('../../../src-core/study/compare');
    const parts = partsInFolder(folder);
    const { result } = await loadRun(parts, run);
    const table = await storedTable({ folder, data: run.data });
    const context = fitted(needsOf('comparison', table, result.settings));
    return parts.put(encodeValue(await compareMethods(table, result.settings, context)));
  });
}

export function runModules(
  input: TableAddress & Limit & { settings: ModulesSettings; geneSets?: StoredFile },
  send: Send,
) {
  return withThreads(input, send, async (fitted) => {
    const { analyseModules } = await import('../../../src-core/modules/analyse');
    const { loadGeneSets } = await import('../../gene-sets/load');
    const parts = partsInFolder(input.folder);
    const geneSets = await loadGeneSets(input.geneSets && (await restoreFile(parts, input.geneSets)));
    const table = await storedTable(input);
    const context = fitted(needsOf('modules', table, input.settings));
    const result = await analyseModules(table, input.settings, geneSets, context);
    return storeResult(parts, { kind: 'modules', result }, table, provenance(input.data));
  });
}

export function runPlanning(input: Limit & { design: PlanningDesign }, send: Send) {
  const { design } = input;
  return withThreads(input, send, async (fitted) => {
    const { planStudy } = await import('../../../src-core/study/planning');
    const { sampleSizes } = await import('../../../src-core/study/planning/design');
    const largest = { rows: Math.max(...sampleSizes(design)), columns: design.candidates };
    return planStudy(design, fitted(needsOfSimulated('analysis', largest)));
  });
}
