// The figures of docs/evidence/speed.md. Name parts to run only those: `npm run bench -- speed path peers`.
import { availableParallelism, cpus } from 'node:os';
import { benchFindings } from './speed/findings';
import { benchMemory } from './speed/memory';
import { benchPath, benchScaling } from './speed/path';
import { benchRelease } from './speed/release';
import { benchThreads } from './speed/threads';
import { benchLarge, benchPeers } from './speed/whole-runs';

const PARTS: Record<string, () => void | Promise<void>> = {
  path: benchPath,
  peers: benchPeers,
  findings: benchFindings,
  threads: benchThreads,
  scaling: benchScaling,
  large: benchLarge,
  memory: benchMemory,
  release: benchRelease,
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) {
  console.error(`There is no part "${unknown}". Choose from ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) await PARTS[name]();
