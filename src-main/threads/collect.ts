import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** What a task must leave behind. A collection between tasks also costs the thread much of its optimised code. */
const WORTH_COLLECTING = 24 * 2 ** 20;

let collect: (() => void) | undefined;
let beforeTask = 0;

const held = () => {
  const { used_heap_size: heap, external_memory: arrays } = getHeapStatistics();
  return heap + arrays;
};

/**
 * Frees what this thread's last task left behind. V8 would keep several folds of a large table before it looked.
 * Electron may forbid changing V8's flags, so there the collector keeps its own time.
 */
export function collectLargeGarbage(): void {
  if (process.versions.electron) return;
  if (held() - beforeTask >= WORTH_COLLECTING) {
    if (!collect) setFlagsFromString('--expose-gc');
    collect ??= runInNewContext('gc') as () => void;
    collect();
  }
  beforeTask = held();
}
