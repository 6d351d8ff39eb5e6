import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { readFileSync, writeFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { predict } from '../../../src-core/analysis/predict';
import { InputError } from '../../../src-core/work/errors';
import { readProject } from '../../../src-main/projects/archive';
import { encodeValue } from '../../../src-main/projects/encoding';
import { partsInMemory, sha256 } from '../../../src-main/projects/parts';
import { loadRun } from '../../../src-main/projects/runs';
import { saveRunAsProject } from '../../../src-main/projects/save-run';
import { cohortCsv } from '../../support/cohort';
import { scratchFolder } from '../../support/scratch-folder';
import { fileOf, finishedRun } from './finished-run';

const inScratch = scratchFolder();
const source = { data: fileOf(cohortCsv({ rows: 60, noise: 1 })) };

function open(bytes: Uint8Array) {
  writeFileSync(inScratch('opened.nvsd'), bytes);
  return readProject(inScratch('opened.nvsd'), partsInMemory());
}

describe('a saved run', () => {
  it.each(['additive', 'mars', 'forest', 'svm'] as const)(
    'with a %s model predicts exactly as before',
    async (model) => {
      const run = await finishedRun(source, { model });
      await saveRunAsProject(inScratch('model.nvsd'), { ...run, details: { title: 'IL-1β' } });

      const parts = partsInMemory();
      const project = await readProject(inScratch('model.nvsd'), parts);
      const { result, provenance } = await loadRun(parts, project.runs[0]);
      expect(result).toEqual(run.result);
      expect(predict(result, run.table)).toEqual(predict(run.result, run.table));
      expect(Buffer.from(await parts.get(project.data.files.data.part))).toEqual(source.data.bytes);
      expect([project.report.title, provenance.data.sha256]).toEqual(['IL-1β', sha256(source.data.bytes)]);
    },
  );
});

describe('a project file is untrusted', () => {
  let good: Buffer;
  beforeAll(async () => {
    await saveRunAsProject(inScratch('good.nvsd'), await finishedRun(source));
    good = readFileSync(inScratch('good.nvsd'));
  });

  /** A file whose checksums are right, but whose contents NVSD did not write. */
  function forged(change: (project, add: (bytes: Uint8Array) => string, header) => void): Uint8Array {
    const entries = unzipSync(good);
    const add = (bytes: Uint8Array) => {
      entries[`parts/${sha256(bytes)}`] = bytes;
      return sha256(bytes);
    };
    const header = JSON.parse(Buffer.from(entries['nvsd.json']).toString());
    const project = JSON.parse(Buffer.from(entries[`parts/${header.project}`]).toString());
    change(project, add, header);
    header.project = add(Buffer.from(JSON.stringify(project)));
    return zipSync({ ...entries, 'nvsd.json': Buffer.from(JSON.stringify(header)) });
  }

  it('cut or changed anywhere, it is refused in words or read unchanged', async () => {
    const expected = await open(good);
    let refused = 0;
    const place = fc.nat(good.length - 1);
    const damage = fc.oneof(
      place.map((end) => good.subarray(0, end)),
      fc
        .tuple(
          fc.oneof(place, fc.integer({ min: good.length - 500, max: good.length - 1 })),
          fc.integer({ min: 1, max: 255 }),
        )
        .map(([at, bits]) => good.map((byte, i) => (i === at ? byte ^ bits : byte))),
    );
    await fc.assert(
      fc.asyncProperty(damage, async (bytes) => {
        const outcome = await open(bytes).catch((error) => error);
        if (outcome instanceof InputError) refused++;
        else expect(outcome).toEqual(expected);
      }),
      { seed: 1, numRuns: 150 },
    );
    expect(refused).toBeGreaterThan(100);
  });

  it('opens when only its notes were changed, so the forgeries below fail for their own reasons', async () => {
    expect((await open(forged((project) => (project.report.notes = 'x')))).report.notes).toBe('x');
  });

  it.each([
    ['a path for a part', (project) => (project.data.files.data.part = '../../preferences.json')],
    ['a part that is absent', (project) => (project.runs[0].content = '0'.repeat(64))],
    ['a setting out of range', (project) => (project.settings.maxVariables = 1e9)],
    ['two runs with one id', (project) => project.runs.push(project.runs[0])],
    ['a run of the wrong kind', (project) => (project.runs[0].kind = 'modules')],
    ['a result that is none', (project, add) => (project.runs[0].content = add(encodeValue({ result: 1 })))],
    ['a comparison that is none', (project, add) => (project.runs[0].comparison = add(encodeValue([])))],
  ])('with %s, it is refused', async (_, change) => {
    await expect(open(forged(change))).rejects.toThrow(/"opened\.nvsd" is damaged/);
  });

  it('is refused before unpacking an entry that claims to be huge', async () => {
    const bytes = Buffer.from(good);
    bytes.writeUInt32LE(0xf000_0000, bytes.lastIndexOf('PK\x01\x02') + 24);
    await expect(open(bytes)).rejects.toThrow(/is damaged/);
  });

  it('from a newer version in the same format, it opens unless it holds something unknown', async () => {
    const later = (settings) =>
      forged((project, _, header) => {
        header.writtenBy = '99.0.0';
        Object.assign(project.settings, settings);
      });
    expect((await open(later({ seed: 5 }))).settings.seed).toBe(5);
    await expect(open(later({ weights: 'w' }))).rejects.toThrow(/newer NVSD \(99\.0\.0\)/);
  });

  it('from a newer version, it says so whatever else has changed', async () => {
    const header = Buffer.from('{"format":"nvsd","formatVersion":2,"writtenBy":"4.1.0"}');
    await expect(open(zipSync({ 'nvsd.json': header }))).rejects.toThrow(/newer NVSD \(4\.1\.0\)/);
  });
});
