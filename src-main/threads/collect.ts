import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** What a task must leave behind. A collection between tasks also costs the thread much of its optimised code. */
const WORTH_COLLECTING = 48 * 2 ** 20;

let collect: (() => void) | undefined;

const held = () => {
  const { used_heap_size: heap, external_memory: arrays } = getHeapStatistics();
  return heap + arrays;
};

/** Electron may forbid changing V8's flags, so there the collector keeps its own time. */
function collectNow(): void {
  if (process.versions.electron) return;
  if (!collect) setFlagsFromString('--expose-gc');
  collect ??= runInNewContext('gc') as () => void;
  collect();
}

/** Frees what reading a large file has left, the file's own bytes above all, before a job adds to it. */
export function collectAfterReading(): void {
  if (held() >= 2 * WORTH_COLLECTING) collectNow();
}

/**
 * Gives a function to call before each of a series of like tasks. Once one has left much behind, it frees that every
 * time: V8 would keep several folds of a large table before it looked, and its count lags behind a collection.
 */
export function largeGarbageCollector(): () => void {
  let before = held();
  let large = false;
  return () => {
    const now = held();
    large ||= now - before >= WORTH_COLLECTING;
    before = now;
    if (large) collectNow();
  };
}
