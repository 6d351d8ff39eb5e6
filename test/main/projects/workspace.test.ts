import { existsSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { partsInFolder } from '../../../src-main/projects/parts';
import { newProject } from '../../../src-main/projects/project';
import { Workspace } from '../../../src-main/projects/workspace';
import { scratchFolder } from '../../support/scratch-folder';

const inScratch = scratchFolder();
const project = newProject({
  files: { data: { name: 'a.csv', size: 1, part: 'a'.repeat(64) } },
  options: {},
});
const snapshotAt = (changedAt: number) => ({ project, inputs: [], changedAt });

describe('a workspace', () => {
  it('is offered back with its latest unsaved work, and deleted if it has none', async () => {
    const root = inScratch('found');
    const [unsaved, saved] = [await Workspace.create(root), await Workspace.create(root)];
    await Promise.all([1, 2, 3].map((time) => unsaved.keep(snapshotAt(time))));
    await Promise.all([saved.keep(snapshotAt(4)), saved.keep(undefined)]);

    const found = await Workspace.findAbandoned(root);
    expect(found.map(({ workspace, snapshot }) => [workspace.id, snapshot])).toEqual([
      [unsaved.id, snapshotAt(3)],
    ]);
    expect(existsSync(saved.folder)).toBe(false);
  });

  it('is left alone if its snapshot cannot be understood', async () => {
    const { folder } = await Workspace.create(inScratch('newer'));
    writeFileSync(join(folder, 'unsaved.json'), '{"project":2}');
    expect(await Workspace.findAbandoned(inScratch('newer'))).toEqual([]);
    expect(existsSync(folder)).toBe(true);
  });

  it.skipIf(process.platform === 'win32')('is closed to other users', async () => {
    expect(statSync((await Workspace.create(inScratch('private'))).folder).mode & 0o077).toBe(0);
  });

  it('never gives out a part that has changed on disk', async () => {
    const { folder } = await Workspace.create(inScratch('changed'));
    const name = await partsInFolder(folder).put(Buffer.from('1,2'));
    writeFileSync(join(folder, name), '1,3');
    await expect(partsInFolder(folder).get(name)).rejects.toThrow(
      /working copy of this project is incomplete/,
    );
  });
});
