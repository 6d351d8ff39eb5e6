// npm run bench -- modules [speed | planted | shuffled [RUNS]]
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { analyseModules } from '../../src-core/modules/analyse';
import { parseGmt } from '../../src-core/enrichment/gmt';
import { allGenes, isSignificant, standingOut } from '../../src-core/modules/figures/tables';
import { randomStream, shuffle } from '../../src-core/math/random';
import { mean } from '../../src-core/math/vectors';
import { modulesHeadline } from '../../src-core/modules/report/findings';
import { readTable } from '../../src-core/table/read';
import { builtPath } from '../../src-main/assets';
import { loadSource } from '../../src-main/files/source';
import { loadGeneSets } from '../../src-main/gene-sets/load';
import { PLANTED_SIZE, plantedModules } from '../support/planted-modules';
import { noShared, sharedPath } from '../support/shared';

const FILES = {
  data: sharedPath('data/leukaemia-expression.tsv.gz'),
  samples: sharedPath('data/leukaemia-samples.csv'),
  probes: sharedPath('data/leukaemia-probes.tsv'),
};

/** Worker threads share the process, so its own account at exit covers the whole job. */
const ACCOUNT = `data:text/javascript,import{isMainThread}from'node:worker_threads';if(isMainThread)process.on('exit',()=>console.error(JSON.stringify(process.resourceUsage())))`;

/** The command as a user runs it: from the three files to the PDF, at the defaults. */
function speed() {
  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
  const out = mkdtempSync(join(tmpdir(), 'nvsd-bench-'));
  const rows = ['age', 'lineage'].map((outcome) => {
    const reading = [FILES.data, '--variables-in-rows', '--samples', FILES.samples, '--probes', FILES.probes];
    const command = [
      builtPath('cli.cjs'),
      'modules',
      ...reading,
      '--outcome',
      outcome,
      '--threads',
      '2',
      '--out',
      out,
    ];
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', ACCOUNT, ...command], {
      encoding: 'utf8',
    });
    if (status !== 0) throw new Error(stderr);
    const usage = JSON.parse(stderr.slice(stderr.lastIndexOf('{')));
    console.log(stdout.split('\n')[0]);
    return {
      outcome,
      'wall s': Math.round((performance.now() - start) / 100) / 10,
      'CPU s': Math.round((usage.userCPUTime + usage.systemCPUTime) / 1e5) / 10,
      'peak MB': Math.round(usage.maxRSS / 1024),
    };
  });
  rmSync(out, { recursive: true });
  console.table(rows);
}

async function planted() {
  const rows = [];
  for (const bystanders of [500, 2000]) {
    const runs = [];
    for (let seed = 1; seed <= 10; seed++) {
      const { table, gmt } = plantedModules({ seed, rows: 150, bystanders });
      const result = await analyseModules(
        table,
        { outcome: 'y', permutations: 19 },
        parseGmt(gmt, { name: 'planted' }),
      );
      const genes = result.modules.flatMap((module) => module.genes);
      const count = (some, prefix) => some.filter(({ name }) => name.startsWith(prefix)).length;
      const top = result.modules[0]?.enrichment.terms.slice(0, 2).map(({ id }) => id);
      runs.push({
        'rising found': count(genes, 'rising') / PLANTED_SIZE,
        'curved found': count(genes, 'curved') / PLANTED_SIZE,
        'planted listed':
          (count(allGenes(result), 'rising') + count(allGenes(result), 'curved')) / (2 * PLANTED_SIZE),
        'unrelated share': count(genes, 'noise') / Math.max(genes.length, 1),
        'unrelated that stand out': count(standingOut(allGenes(result)), 'noise'),
        'both are top terms': Number(String(top?.sort()) === 'curved,rising'),
        'larger than chance': Number(result.total?.largerThanChance ?? false),
      });
    }
    const means = Object.keys(runs[0]).map((key) => [
      key,
      Number(mean(runs.map((run) => run[key])).toFixed(2)),
    ]);
    rows.push({ bystanders, ...Object.fromEntries(means) });
  }
  console.table(rows);
}

/** Age and lineage in turn, shuffled before the analysis. 99 permutations test at the same level as the default 199. */
async function shuffled(runs) {
  const table = readTable(await loadSource(FILES), { variablesInRows: true });
  const geneSets = await loadGeneSets();
  const counts = { runs: 0, 'larger than chance': 0, 'a gene stands out': 0, 'a significant term': 0 };
  for (let seed = 1; seed <= runs; seed++) {
    const outcome = seed % 2 === 1 ? 'age' : 'lineage';
    const columns = table.columns.map((column) => {
      if (column.name !== outcome) return column;
      const key = 'values' in column ? 'values' : 'codes';
      return { ...column, [key]: shuffle(column[key].slice(), randomStream(seed, 'benchmark')) };
    });
    const result = await analyseModules({ ...table, columns }, { outcome, permutations: 99, seed }, geneSets);
    counts.runs++;
    counts['larger than chance'] += Number(result.total?.largerThanChance ?? false);
    counts['a gene stands out'] += Number(result.standingOut > 0);
    counts['a significant term'] += Number(
      result.modules.some(({ enrichment }) => enrichment.terms.some(isSignificant)),
    );
    console.log(modulesHeadline(result), JSON.stringify(counts));
  }
}

const [part = 'speed', runs = '20'] = process.argv.slice(2);
if (part === 'planted') await planted();
else if (noShared)
  console.log('Skipped: this needs the leukaemia files in a folder shared/data beside the checkout.');
else if (part === 'shuffled') await shuffled(Number(runs));
else speed();
