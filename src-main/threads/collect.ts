import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** Less garbage than this is not worth a pause. */
const WORTH_COLLECTING = 48 * 2 ** 20;

let collect: (() => void) | undefined;
let kept = 0;

const held = () => {
  const { used_heap_size: heap, external_memory: arrays } = getHeapStatistics();
  return heap + arrays;
};

/**
 * Frees what this thread's last task left behind. V8 would keep several folds of a large table before it looked.
 * Electron may forbid changing V8's flags, so there the collector keeps its own time.
 */
export function collectLargeGarbage(): void {
  if (process.versions.electron || held() - kept < WORTH_COLLECTING) return;
  if (!collect) {
    setFlagsFromString('--expose-gc');
    collect = runInNewContext('gc') as () => void;
  }
  collect();
  kept = held();
}
