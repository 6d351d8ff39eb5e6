import { buildKernels } from '../build-kernels';
import { bundleCalculator, bundleForNode, bundleLibrary, bundleRenderer } from './bundles';
import { emitDeclarations } from './declarations';
import { writeLicences } from './licences';
import { isUpToDate, stampedFiles, writeStamp } from './stamps';

const TARGETS = {
  cli: () => bundleForNode('cli', 'src-main/cli/main.ts', { executable: true }),
  worker: () => bundleForNode('worker', 'src-main/threads/worker.ts'),
  main: () => bundleForNode('main', 'src-main/app/main.ts'),
  preload: () => bundleForNode('preload', 'src-main/app/preload.ts'),
  utility: () => bundleForNode('utility', 'src-main/jobs/utility.ts'),
  renderer: bundleRenderer,
  calculator: bundleCalculator,
  library: bundleLibrary,
  types: emitDeclarations,
};

type Target = keyof typeof TARGETS;

const PRODUCTS: Record<string, readonly Target[]> = {
  cli: ['cli', 'worker', 'calculator'],
  app: ['main', 'preload', 'utility', 'worker', 'renderer', 'calculator'],
  library: ['library', 'types'],
};

/** Builds the products named, or all of them. Returns the targets that were out of date. */
export async function buildProducts(names: readonly string[]): Promise<Target[]> {
  const known = Object.keys(PRODUCTS);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new Error(`There is no "${unknown}" to build. Choose from ${known.join(', ')}.`);

  await buildKernels();
  const built: Target[] = [];
  for (const product of names.length > 0 ? names : known) {
    const targets = PRODUCTS[product];
    for (const target of targets.filter((target) => !isUpToDate(target))) {
      writeStamp(target, await TARGETS[target]());
      built.push(target);
    }
    writeLicences(product, targets.flatMap(stampedFiles));
  }
  return built;
}
