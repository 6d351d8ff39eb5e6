import { availableParallelism } from 'node:os';
import { analyse, type AnalysisContext } from '../../../src-core/analysis/analyse';
import type { ModulesSettings } from '../../../src-core/modules/settings';
import type { Settings } from '../../../src-core/analysis/settings';
import type { Provenance } from '../../../src-core/report/provenance';
import type { PlanningDesign } from '../../../src-core/study/planning';
import { encodeValue } from '../../projects/encoding';
import { partsInFolder, restoreFile } from '../../projects/parts';
import type { StoredData, StoredFile } from '../../projects/project';
import { loadRun, storeResult } from '../../projects/runs';
import { poolLender } from '../../threads/lender';
import { createThreadPool } from '../../threads/pool';
import { batchUpdates } from '../progress';
import { storedTable, type TableAddress } from '../stored-table';
import type { Update } from '../update';
import type { RunAddress } from './project';

type Send = (update: Update) => void;

/** Twenty refits are the most work that there is to share. */
const MOST_THREADS = 10;

const withPool = poolLender(() => createThreadPool(Math.min(availableParallelism(), MOST_THREADS)));

function withContext<Result>(send: Send, job: (context: AnalysisContext) => Promise<Result>) {
  const updates = batchUpdates(send);
  updates.onProgress({ stage: 'Reading the data', fraction: 0 });
  return withPool((runner) => job({ runner, ...updates }));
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

export function runAnalysis(input: TableAddress & { settings: Settings }, send: Send) {
  return withContext(send, async (context) => {
    const table = await storedTable(input);
    const result = await analyse(table, input.settings, context);
    return storeResult(
      partsInFolder(input.folder),
      { kind: 'analysis', result },
      table,
      provenance(input.data),
    );
  });
}

export function runComparison({ folder, run }: RunAddress, send: Send): Promise<string> {
  return withContext(send, async (context) => {
    const { compareMethods } = await import('../../../src-core/study/compare');
    const parts = partsInFolder(folder);
    const { result } = await loadRun(parts, run);
    const table = await storedTable({ folder, data: run.data });
    return parts.put(encodeValue(await compareMethods(table, result.settings, context)));
  });
}

export function runModules(
  input: TableAddress & { settings: ModulesSettings; geneSets?: StoredFile },
  send: Send,
) {
  return withContext(send, async (context) => {
    const { analyseModules } = await import('../../../src-core/modules/analyse');
    const { loadGeneSets } = await import('../../gene-sets/load');
    const parts = partsInFolder(input.folder);
    const geneSets = await loadGeneSets(input.geneSets && (await restoreFile(parts, input.geneSets)));
    const table = await storedTable(input);
    const result = await analyseModules(table, input.settings, geneSets, context);
    return storeResult(parts, { kind: 'modules', result }, table, provenance(input.data));
  });
}

export function runPlanning(design: PlanningDesign, send: Send) {
  return withContext(send, async (context) => {
    const { planStudy } = await import('../../../src-core/study/planning');
    return planStudy(design, context);
  });
}
