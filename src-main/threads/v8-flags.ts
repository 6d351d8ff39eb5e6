import { setFlagsFromString } from 'node:v8';

const LITTLE_INLINING = '--max-inlined-bytecode-size-cumulative=100';

/** For the V8 of Node 20, 22 and 24. Another might not know a flag, and would say so on standard error. */
const LATER_OPTIMISING: Readonly<Partial<Record<string, string>>> = {
  '11.3': '--interrupt-budget=400000',
  '12.4': '--invocation-count-for-turbofan=15000',
  '13.6': '--invocation-count-for-turbofan=15000',
};

/**
 * Each thread optimises the JavaScript anew, on the cores that the threads need. The hot loops are WebAssembly or small
 * functions, so optimising early and inlining deeply cost more than they gain. This holds for the whole process.
 * Electron is left alone: there an unknown flag ends the analysis.
 */
export function setV8Flags(): void {
  const later = LATER_OPTIMISING[process.versions.v8.split('.').slice(0, 2).join('.')];
  if (later === undefined || process.versions.electron) return;
  for (const flag of [LITTLE_INLINING, later]) setFlagsFromString(flag);
}
