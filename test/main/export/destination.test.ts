import {
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { describe, expect, it } from 'vitest';
import { pathFigure } from '../../../src-core/figures/path';
import { figureBlock, paragraph } from '../../../src-core/report/document';
import { checkFolder } from '../../../src-main/export/destination';
import { exportToFile, exportToFolder } from '../../../src-main/export/export';
import { scratchFolder } from '../../support/scratch-folder';

const path = scratchFolder();
const document = { title: 'Title', blocks: [paragraph('Text.')] };

describe('writing an export', () => {
  it.each([
    ['its own name', undefined],
    ['a symbolic link', symlinkSync],
    ['a hard link', linkSync],
  ])('writes nothing if one file is the input, by %s', async (folder, link) => {
    mkdirSync(path(folder));
    const input = link ? path(`${folder}.xlsx`) : path(folder, 'report.xlsx');
    writeFileSync(input, 'the data');
    link?.(input, path(folder, 'report.xlsx'));
    await expect(
      exportToFolder(document, ['html', 'xlsx'], path(folder), { inputs: [input] }),
    ).rejects.toThrow('one of the files that were read');
    expect(readdirSync(path(folder))).toEqual(['report.xlsx']);
    expect(readFileSync(input, 'utf8')).toBe('the data');
  });

  it('leaves an earlier report as it was when a figure cannot be drawn', async () => {
    const config = () => {
      throw new Error('No picture');
    };
    const broken = { title: 'Title', blocks: [figureBlock({ ...pathFigure([]), config })] };
    writeFileSync(path('earlier.html'), 'earlier');
    await expect(exportToFile(broken, 'html', path('earlier.html'))).rejects.toThrow('No picture');
    expect(readFileSync(path('earlier.html'), 'utf8')).toBe('earlier');
    await expect(exportToFolder(broken, ['csv', 'svg'], path('never'))).rejects.toThrow('No picture');
    expect(existsSync(path('never'))).toBe(false);
  });

  it('checks a folder without making it', async () => {
    await checkFolder(path('new', 'deep'));
    expect(existsSync(path('new'))).toBe(false);
    writeFileSync(path('file'), '');
    await expect(checkFolder(path('file'))).rejects.toThrow('it is a file');
    await expect(checkFolder(path('file', 'inside'))).rejects.toThrow(/^Cannot write/);
  });
});
