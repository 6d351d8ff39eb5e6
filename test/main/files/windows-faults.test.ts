// What Windows, its virus scanners and its network drives answer, injected into the file system's functions.
import {
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import * as fs from 'node:fs/promises';
import { setTimeout as pause } from 'node:timers/promises';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { writeOutputs } from '../../../src-main/export/destination';
import { writeFileAtomic } from '../../../src-main/files/atomic';
import { isAmong } from '../../../src-main/files/identity';
import { loadFile } from '../../../src-main/files/source';
import { toFailure } from '../../../src-main/jobs/failure';
import { readProject } from '../../../src-main/projects/archive';
import { partsInFolder, partsInMemory } from '../../../src-main/projects/parts';
import { scratchFolder } from '../../support/scratch-folder';

vi.mock('node:fs/promises', { spy: true });
vi.mock('node:timers/promises', () => ({ setTimeout: vi.fn(async () => {}) }));
const real = await vi.importActual('node:fs/promises');
afterEach(() => void vi.resetAllMocks());

const inScratch = scratchFolder();
const refusal = (code) => Object.assign(new Error(code), { code });
const textOf = (path) => readFileSync(path, 'utf8');
const output = (path) => ({ path, bytes: Buffer.from('new') });

let folders = 0;
function folderWith(files) {
  const folder = String(folders++);
  mkdirSync(inScratch(folder));
  for (const [name, text] of Object.entries(files)) writeFileSync(inScratch(folder, name), text);
  return (...names) => inScratch(folder, ...names);
}

describe('a file that another program holds', () => {
  test.each(['EPERM', 'EACCES', 'EBUSY'])('is replaced once it is let go (%s)', async (code) => {
    const at = folderWith({ project: 'old' });
    for (let i = 0; i < 5; i++) fs.rename.mockRejectedValueOnce(refusal(code));
    await writeFileAtomic(at('project'), 'new');
    expect([textOf(at('project')), readdirSync(at())]).toEqual(['new', ['project']]);
  });

  test('for good is kept as it was, after a few seconds, and no draft stays', async () => {
    const at = folderWith({ project: 'old' });
    fs.rename.mockRejectedValue(refusal('EPERM'));
    fs.rm.mockRejectedValueOnce(refusal('EBUSY'));
    await expect(writeFileAtomic(at('project'), 'new')).rejects.toThrow('another program has it open');
    expect([textOf(at('project')), readdirSync(at())]).toEqual(['old', ['project']]);
    const waited = pause.mock.calls.reduce((total, [ms]) => total + ms, 0);
    expect(waited).toBeGreaterThan(2000);
    expect(waited).toBeLessThan(10_000);
  });

  test('is not waited for when the fault is another, which a draft that stays does not hide', async () => {
    const at = folderWith({ project: 'old' });
    fs.rename.mockRejectedValue(refusal('ENOSPC'));
    fs.rm.mockRejectedValue(refusal('EIO'));
    await expect(writeFileAtomic(at('project'), 'new')).rejects.toThrow('the disk is full');
    expect(pause).not.toHaveBeenCalled();
  });

  test('in the working copy is not taken for lost', async () => {
    const parts = partsInFolder(folderWith({})());
    const name = await parts.put(Buffer.from('result'));
    fs.readFile.mockRejectedValueOnce(refusal('EBUSY'));
    expect(String(await parts.get(name))).toBe('result');
  });
});

describe('a virtual drive', () => {
  test('that has no real paths takes a second save', async () => {
    const at = folderWith({ project: 'old' });
    fs.realpath.mockRejectedValue(refusal('EISDIR'));
    await writeFileAtomic(at('project'), 'new');
    expect(textOf(at('project'))).toBe('new');
  });

  test.skipIf(process.platform === 'win32')(
    'that has no real paths still has its links followed',
    async () => {
      const at = folderWith({ project: 'old' });
      symlinkSync(at('project'), at('link'));
      fs.realpath.mockRejectedValue(refusal('EISDIR'));
      await writeFileAtomic(at('link'), 'new');
      expect(textOf(at('project'))).toBe('new');
    },
  );

  test.each([
    ['ENOTSUP', 'new'],
    ['EIO', 'old'],
  ])('that answers %s to a flush holds the %s file', async (code, expected) => {
    const at = folderWith({ project: 'old' });
    fs.open.mockImplementation(async (...given) =>
      Object.assign(await real.open(...given), { sync: () => Promise.reject(refusal(code)) }),
    );
    const [{ status }] = await Promise.allSettled([writeFileAtomic(at('project'), 'new')]);
    expect([status === 'fulfilled', textOf(at('project'))]).toEqual([expected === 'new', expected]);
  });
});

describe.each([0n, 2n ** 64n - 1n])('on a drive that gives every file the number %s', (ino) => {
  function drive() {
    const at = folderWith({ 'Report.csv': 'the data', 'other.csv': 'an older' });
    // As where capitals do not count.
    if (!existsSync(at('report.csv'))) linkSync(at('Report.csv'), at('report.csv'));
    fs.stat.mockImplementation(async (path, options) =>
      Object.assign(await real.stat(path, options), options?.bigint && { ino }),
    );
    return at;
  }

  test('the input is not replaced under other capitals', async () => {
    const at = drive();
    await expect(writeOutputs([output(at('report.csv'))], [at('Report.csv')])).rejects.toThrow(
      'that were read',
    );
    expect(textOf(at('report.csv'))).toBe('the data');
  });

  test('the input is known by another way to its folder', async () => {
    const [at, mapped] = [drive(), folderWith({})];
    linkSync(at('Report.csv'), mapped('Report.csv'));
    expect(await isAmong(mapped('Report.csv'), [at('Report.csv')])).toBe(true);
  });

  test('another file is not taken for the input', async () => {
    const at = drive();
    await writeOutputs([output(at('other.csv')), output(at('new.csv'))], [at('Report.csv')]);
    expect(['other.csv', 'new.csv', 'Report.csv'].map((name) => textOf(at(name)))).toEqual([
      'new',
      'new',
      'the data',
    ]);
  });
});

test('a drive’s root, which cannot be made, can be written into', async () => {
  const at = folderWith({});
  fs.mkdir.mockRejectedValue(refusal('EPERM'));
  await writeOutputs([output(at('report.pdf'))]);
  expect(textOf(at('report.pdf'))).toBe('new');
  await expect(writeOutputs([output(at('absent', 'report.pdf'))])).rejects.toThrow('permission');
});

test.each([
  ['table', loadFile],
  ['project', (path) => readProject(path, partsInMemory())],
])('a %s that is only in the cloud is no fault in NVSD, and the way out is named', async (_, read) => {
  const at = folderWith({ file: 'x' });
  fs.readFile.mockRejectedValue(refusal('UNKNOWN'));
  expect(toFailure(await read(at('file')).catch((error) => error))).toEqual({
    kind: 'input',
    message: expect.stringMatching(/OneDrive.*Always keep on this device/),
  });
});
