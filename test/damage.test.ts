import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

test('a damaged file of any binary format gives a result or a clear error, under a memory cap', async () => {
  const script = fileURLToPath(new URL('damage/run.ts', import.meta.url));
  // The time limit is only there to end a reader that hangs.
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--max-old-space-size=400', '--import', 'tsx', script],
    { timeout: 110_000 },
  );
  const searches = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(searches.filter(({ fault, refused }) => fault || refused === 0)).toEqual([]);
  const endings = new Set(searches.map(({ name }) => name.split('.').at(-1)));
  expect([...endings].sort().join(' ')).toBe(
    'dta gz nvsd ods parquet por sas7bdat sav xls xlsx xpt zip zsav',
  );
});
