import { utils, write } from '@e965/xlsx';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { builtPath } from '../../src-main/assets';
import { scratchFolder } from '../support/scratch-folder';

const inScratch = scratchFolder();

function inspect(file: string) {
  const args = [
    '--require',
    inScratch('watch.cjs'),
    builtPath('cli.cjs'),
    'inspect',
    inScratch(file),
    '--json',
  ];
  const output = execFileSync(process.execPath, args, { encoding: 'utf8' }).trim().split('\n');
  return { loaded: output.pop() === 'true', ...JSON.parse(output.join('')) };
}

it('the built command line loads SheetJS for a workbook, and not for text', () => {
  const loaded = 'Object.keys(require.cache).some((file) => file.endsWith("sheetjs.cjs"))';
  writeFileSync(inScratch('watch.cjs'), `process.on('exit', () => console.log(String(${loaded})));`);
  const rows = [['dose', 'seen'], ...[1, 2, 6].map((dose) => [dose, new Date(2024, 0, dose)])];
  writeFileSync(inScratch('a.xlsx'), write(utils.book_new(utils.aoa_to_sheet(rows)), { type: 'buffer' }));
  writeFileSync(inScratch('a.csv'), 'dose,age\n1,50\n2,60\n6,70\n');

  expect(inspect('a.csv')).toMatchObject({ loaded: false, rows: 3 });
  expect(inspect('a.xlsx')).toMatchObject({ loaded: true, columns: [{ mean: 3 }, { kind: 'date' }] });
});
