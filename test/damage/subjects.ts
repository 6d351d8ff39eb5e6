// The files that get damaged, and how each is opened.
import { gzipSync, unzipSync, zipSync } from 'fflate';
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { profileColumn } from '../../src-core/table/profile';
import { readTable } from '../../src-core/table/read';
import { readProject } from '../../src-main/projects/archive';
import { partsInMemory, sha256 } from '../../src-main/projects/parts';

export interface Subject {
  readonly name: string;
  readonly whole: Uint8Array;
  readonly open: (bytes: Uint8Array) => unknown;
}

const FIXTURES = fileURLToPath(new URL('../fixtures', import.meta.url));
const fixture = (...path: string[]) => new Uint8Array(readFileSync(join(FIXTURES, ...path)));

function openTable(bytes: Uint8Array): void {
  const { rows, columns } = readTable({ data: { name: 'file', bytes } });
  for (const column of columns) {
    assert.equal(('values' in column ? column.values : column.codes).length, rows);
    if ('values' in column) assert(column.values.every((value) => Math.abs(value) !== Infinity));
    profileColumn(column);
  }
}

export const tableFile = (name: string, whole: Uint8Array): Subject => ({ name, whole, open: openTable });

function tables(): Subject[] {
  const files = ['cohort', 'sas', 'parquet'].flatMap((folder) =>
    readdirSync(join(FIXTURES, 'table', folder))
      .filter((name) => /\.(?:z?sav|por|dta|sas7bdat|xpt|parquet|xlsx?|ods)$/.test(name))
      .map((name) => tableFile(name, fixture('table', folder, name))),
  );
  const csv = fixture('table', 'cohort', 'cohort.csv');
  return [
    ...files,
    tableFile('cohort.csv.gz', gzipSync(csv, { mtime: 0 })),
    tableFile('cohort.zip', zipSync({ 'cohort.csv': csv }, { mtime: '2024-01-01' })),
  ];
}

/** Check values stop nearly all damage to an archive at the door, so its parts are also damaged and packed again. */
function workbookParts(): Subject[] {
  const parts = { 'cohort.xlsx': 'xl/worksheets/sheet1.xml', 'cohort.ods': 'content.xml' };
  return Object.entries(parts).map(([name, part]) => {
    const entries = unzipSync(fixture('table', 'cohort', name));
    const open = (bytes: Uint8Array) => openTable(zipSync({ ...entries, [part]: bytes }, { level: 0 }));
    return { name: `the cells of ${name}`, whole: entries[part], open };
  });
}

function projects(folder: string): Subject[] {
  const open = (bytes: Uint8Array) => {
    writeFileSync(join(folder, 'project.nvsd'), bytes);
    return readProject(join(folder, 'project.nvsd'), partsInMemory());
  };
  const whole = fixture('projects', 'version-1.nvsd');
  const entries = unzipSync(whole);
  const header = Buffer.from(entries['nvsd.json']).toString();
  const manifestName = JSON.parse(header).project;
  const manifest = Buffer.from(entries[`parts/${manifestName}`]).toString();
  const resultName = JSON.parse(manifest).runs[0].content;

  const part = (bytes: Uint8Array) => ({ [`parts/${sha256(bytes)}`]: bytes });
  const withManifest = (bytes: Uint8Array, more = {}) => {
    const named = Buffer.from(header.replace(manifestName, sha256(bytes)));
    return open(zipSync({ ...entries, ...more, ...part(bytes), 'nvsd.json': named }, { level: 0 }));
  };
  const withResult = (bytes: Uint8Array) =>
    withManifest(Buffer.from(manifest.replaceAll(resultName, sha256(bytes))), part(bytes));
  return [
    { name: 'project.nvsd', whole, open },
    { name: 'the manifest of project.nvsd', whole: Buffer.from(manifest), open: withManifest },
    { name: 'a result of project.nvsd', whole: entries[`parts/${resultName}`], open: withResult },
  ];
}

/** `folder` is for scratch files. */
export const subjects = (folder: string) => [...tables(), ...workbookParts(), ...projects(folder)];
