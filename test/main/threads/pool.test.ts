import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { threadId } from 'node:worker_threads';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { CancelledError, InputError } from '../../../src-core/work/errors';
import { createThreadPool } from '../../../src-main/threads/pool';
import { failTask, squareTask } from './tasks';

const folder = mkdtempSync(join(tmpdir(), 'nvsd-pool-'));
const meeting = (threads, how?) => ({
  arrived: new Int32Array(new SharedArrayBuffer(4)),
  threads,
  how,
  caller: threadId,
});
const numbers = Array.from({ length: 30 }, (_, i) => i);

function poolOf(threads, worker = 'worker.cjs') {
  const pool = createThreadPool(threads, join(folder, worker));
  onTestFinished(() => pool.close());
  return pool;
}

beforeAll(async () => {
  await build({
    configFile: false,
    logLevel: 'warn',
    build: {
      ssr: fileURLToPath(new URL('tasks.ts', import.meta.url)),
      outDir: folder,
      emptyOutDir: false,
      rolldownOptions: { output: { format: 'cjs', entryFileNames: 'worker.cjs' } },
    },
  });
}, 60_000);
afterAll(() => rmSync(folder, { recursive: true }));

describe('the thread pool', () => {
  test.each([1, 3])(
    'returns outputs in the order of the inputs from %i threads, which share memory',
    async (threads) => {
      const reported = [];
      const shared = meeting(threads);
      const outputs = await poolOf(threads).map(squareTask, shared, numbers, {
        onOutput: ({ square }, index) => (reported[index] = square),
      });
      expect(outputs.map(({ square }) => square)).toEqual(numbers.map((i) => i * i));
      expect(reported).toEqual(numbers.map((i) => i * i));
      expect(new Set(outputs.map((output) => output.threadId)).size).toBe(threads);
      expect(shared.arrived[0]).toBe(numbers.length);
    },
  );

  test('uses fewer threads, and more again, as it is resized', async () => {
    const pool = poolOf(3);
    for (const threads of [3, 1, 2]) {
      pool.resize(threads);
      const outputs = await pool.map(squareTask, meeting(threads), numbers);
      expect(new Set(outputs.map((output) => output.threadId)).size).toBe(threads);
    }
  });

  test('keeps two jobs at once apart', async () => {
    const pool = poolOf(2);
    const jobs = [numbers, [7, 8], []].map((inputs) =>
      pool.map(squareTask, meeting(inputs === numbers ? 2 : 1), inputs),
    );
    const squares = (await Promise.all(jobs)).map((outputs) => outputs.map(({ square }) => square));
    expect(squares).toEqual([numbers.map((i) => i * i), [49, 64], []]);
  });

  test('starts no worker for a single input', async () => {
    const pool = poolOf(4, 'absent.cjs');
    expect(await pool.map(squareTask, meeting(1), [3])).toEqual([{ square: 9, threadId }]);
  });

  test('uses the workers that were started ahead of the work, and no more', async () => {
    const pool = poolOf(2);
    pool.start(numbers.length);
    pool.start(numbers.length);
    const outputs = await pool.map(squareTask, meeting(2), numbers);
    expect(new Set(outputs.map((output) => output.threadId)).size).toBe(2);
  });

  test("keeps a user's mistake apart from a bug across threads, and works on afterwards", async () => {
    const pool = poolOf(2);
    const mistake = await pool.map(failTask, meeting(2, 'input'), numbers).catch((error) => error);
    expect(mistake).toBeInstanceOf(InputError);
    expect(mistake.message).toBe('No such column.');
    const bug = await pool.map(failTask, meeting(2, 'bug'), numbers).catch((error) => error);
    expect(bug).not.toBeInstanceOf(InputError);
    expect(bug).toMatchObject({ name: 'RangeError', stack: expect.stringContaining('worker.cjs') });
    expect(await pool.map(squareTask, meeting(2), [1, 2])).toHaveLength(2);
  });

  test('throws the error of the first input that fails, as one thread would', async () => {
    await expect(poolOf(3).map(failTask, meeting(3, 'always'), numbers)).rejects.toThrow('Input 0 is wrong.');
  });

  test('fails when a worker dies, and does not wait for ever', async () => {
    await expect(poolOf(2).map(failTask, meeting(2, 'exit'), numbers)).rejects.toThrow('ended unexpectedly');
  });

  test('can be cancelled and closed while a worker is busy', async () => {
    const pool = poolOf(2);
    const controller = new AbortController();
    const onOutput = () => setTimeout(() => controller.abort(), 10);
    const job = pool.map(failTask, meeting(2, 'hang'), [1, 2], { signal: controller.signal, onOutput });
    await expect(job).rejects.toBeInstanceOf(CancelledError);
    await pool.close();
    await expect(pool.map(squareTask, meeting(1), [1])).rejects.toBeInstanceOf(CancelledError);
  });
});
