import { Command } from 'commander';
import { afterEach, expect, test, vi } from 'vitest';
import { registerInspect } from '../../../src-main/cli/inspect';
import { fixturePath } from '../../core/table/reading';

afterEach(() => vi.restoreAllMocks());

async function inspect(name, ...args) {
  const written = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    vi.spyOn(process[stream], 'write').mockImplementation((text) => Boolean((written[stream] += text)));
  }
  const program = new Command().exitOverride();
  registerInspect(program);
  await program.parseAsync(['inspect', fixturePath(`text/${name}`), ...args], { from: 'user' });
  return written;
}

test('the JSON gives each column, without the keys that do not apply or any identifier', async () => {
  const { stdout } = await inspect('none-is-a-level.csv', '--json');
  expect(JSON.parse(stdout)).toMatchObject({ rows: 6, notices: [{ column: 'therapy', rows: [5] }] });
  expect(JSON.parse(stdout).columns).toEqual([
    { name: 'case', kind: 'identifier', missing: 0 },
    { name: 'therapy', kind: 'categorical', missing: 0, levels: ['Insulin', 'None', 'Oral'] },
  ]);
});

test('the arguments of a choice do what it says', async () => {
  const { notices } = JSON.parse((await inspect('missing-code.csv', '--json')).stdout);
  const { columns } = JSON.parse(
    (await inspect('missing-code.csv', '--json', ...notices[0].choices[0].arguments)).stdout,
  );
  expect(columns[1]).toMatchObject({ name: 'age', missing: 2, mean: (30 + 40 + 50 + 44 + 36 + 42) / 6 });
});

test('the summary goes to standard output, and the notices with their flags to standard error', async () => {
  const { stdout, stderr } = await inspect('missing-code.csv');
  expect(stdout).toMatch(/^8 rows and 2 columns[^]*age +numeric +0 +30 to 999, mean 280\n$/);
  expect(stderr).toContain('Treat 999 as missing: --missing-in age=999');
});
