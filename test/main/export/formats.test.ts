import { spawnSync } from 'node:child_process';
import { read, utils } from '@e965/xlsx';
import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import { beforeAll, describe, expect, it } from 'vitest';
import { textColumns } from '../../../src-core/figures/data-table';
import { analysisReport } from '../../../src-core/report/analysis-report';
import { figuresOf, tableBlock } from '../../../src-core/report/document';
import { headline } from '../../../src-core/report/headline';
import { tableToCsv } from '../../../src-main/export/csv';
import { renderDocument } from '../../../src-main/export/export';
import { PdfFonts } from '../../../src-main/export/pdf-fonts';
import { renderRows } from '../../../src-main/export/rows';
import {
  AWKWARD_NAMES,
  awkwardCsv,
  continuousRun,
  OUTCOME,
  PATIENT_PREFIX,
} from '../../core/report/awkward-run';

const hasPoppler = spawnSync('pdftotext', ['-v']).status === 0;
const DETAILS = {
  title: '<script>alert(1)</script>',
  author: '"A" & <i>B</i>',
  notes: 'A bell \u0007 and a->b.',
};

const textOf = (bytes: Uint8Array) => Buffer.from(bytes).toString();
const unescaped = (markup: string) =>
  markup
    .replace(/<[^>]*>/g, '')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&quot;', '"')
    .replaceAll('&apos;', "'")
    .replaceAll('&amp;', '&');
const partsOf = (zip: Uint8Array) =>
  Object.fromEntries(
    Object.entries(unzipSync(zip, { filter: ({ name }) => name.endsWith('.xml') })).map(([name, bytes]) => [
      name,
      strFromU8(bytes),
    ]),
  );
const rowsOf = (bytes: Uint8Array) => Papa.parse(textOf(bytes), { skipEmptyLines: true }).data;

let result, table, report;
const files = {};
beforeAll(async () => {
  const run = await continuousRun();
  ({ result, table } = run);
  report = analysisReport({ ...run.input, ...DETAILS });
  for (const format of ['pdf', 'docx', 'html', 'xlsx', 'csv', 'svg'] as const) {
    for (const { name, bytes } of await renderDocument(report, format, { paper: 'letter' }))
      files[name] = bytes;
  }
}, 120_000);

function expectContents(text: string): void {
  const flat = text.replace(/\s+/g, ' ');
  for (const phrase of [
    ...AWKWARD_NAMES,
    DETAILS.title,
    DETAILS.author,
    'a->b',
    result.validation.r2.toFixed(2),
  ])
    expect(flat).toContain(phrase);
  expect(flat).not.toMatch(/undefined|NaN|\[object/);
  expect(flat).not.toContain(PATIENT_PREFIX);
}

describe('HTML', () => {
  it('holds names as text, and loads and runs nothing', () => {
    const html = textOf(files['report.html']);
    expectContents(unescaped(html));
    expect(unescaped(html)).toContain(headline(result));
    expect(html).not.toMatch(/<script|<b>x|<i>|\s(src|href)=|@import|url\([^#]/);
    expect(html.match(/<svg/g)).toHaveLength(figuresOf(report).length);
    const ids = html.match(/ id="[^"]*"/g);
    expect(new Set(ids).size).toBe(ids.length);
  });
});

describe('Word', () => {
  it('has real styles, tables with header rows, described pictures and page numbers', () => {
    const parts = partsOf(files['report.docx']);
    const body = parts['word/document.xml'];
    expectContents(unescaped(body.replaceAll('</w:p>', ' ')));
    expect(body).not.toContain('\u0007');
    const used = new Set([...body.matchAll(/pStyle w:val="(\w+)"/g)].map(([, id]) => id));
    expect([...used]).toEqual(expect.arrayContaining(['Title', 'Heading1', 'Caption', 'BodyText']));
    for (const id of used) expect(parts['word/styles.xml']).toContain(`w:styleId="${id}"`);
    expect(body.match(/<w:tblHeader\/>/g)).toHaveLength(
      report.blocks.filter(({ kind }) => kind === 'table').length,
    );
    expect(body.match(/<wp:docPr[^>]* descr="[^"]/g)).toHaveLength(figuresOf(report).length);
    expect(body).toContain('w:w="12240" w:h="15840"');
    expect(parts['word/footer1.xml']).toContain('NUMPAGES');
  });
});

describe('PDF', () => {
  it('is on the paper asked for, with no raster image', () => {
    const pdf = Buffer.from(files['report.pdf']).toString('latin1');
    expect(pdf).toContain('/MediaBox [0 0 612 792]');
    expect(pdf).not.toMatch(/\/Subtype\s*\/Image/);
  });

  it.skipIf(!hasPoppler)('has text that can be selected, in its figures too, and page numbers', () => {
    const { stdout } = spawnSync('pdftotext', ['-', '-'], { input: files['report.pdf'], encoding: 'utf8' });
    expectContents(stdout);
    expect(stdout).toContain('Number of variables');
    expect(stdout).toMatch(/Page 1 of \d/);
  });

  it('spells out a character that no font has, and orders right-to-left words', () => {
    const fonts = new PdfFonts('Возраст 年', []);
    expect(fonts.runs('Возраст 年')).toEqual([{ text: 'Возраст [U+5E74]' }]);
    expect(fonts.runs('x א ב y')).toEqual([{ text: 'x [U+05D1] [U+05D0] y' }]);
  });
});

describe('spreadsheets', () => {
  it('hold unrounded numbers that show as in the report, and no formula', () => {
    const { Sheets } = read(files['report.xlsx']);
    const [first] = utils.sheet_to_json(Sheets.selected);
    expect(first).toMatchObject({ Variable: result.selected[0].name, Strength: result.selected[0].share });
    expect(Sheets.selected.C2.w).toBe(`${Math.round(100 * result.selected[0].share)}%`);
    expect(utils.sheet_to_json(Sheets.selected).map(({ Variable }) => Variable)).toEqual(
      expect.arrayContaining(AWKWARD_NAMES),
    );
    expect(Sheets.performance.B2).toMatchObject({ t: 'n', v: result.validation.r2 });
    const xml = Object.values(partsOf(files['report.xlsx'])).join('');
    expect(xml).not.toMatch(/<f[ >]/);
    expect(xml).not.toContain(PATIENT_PREFIX);
  });

  it('keep text that looks like Excel’s own escapes, and give tables with one id different sheets', async () => {
    const block = tableBlock({
      id: 'history',
      title: '',
      columns: textColumns('a'),
      rows: [['dose_x0041_']],
    });
    const [{ bytes }] = await renderDocument({ title: '', blocks: [block, block] }, 'xlsx');
    const { SheetNames, Sheets } = read(bytes);
    expect(SheetNames).toEqual(['contents', 'history-2', 'history-3']);
    expect(partsOf(bytes)['xl/sharedStrings.xml']).toContain('dose_x005F_x0041_');
    expect(Sheets['history-2'].A2.t).toBe('s');
  });

  it('come as CSV files, listed in report.csv, in which no text can run', () => {
    const listed = rowsOf(files['report.csv'])
      .slice(1)
      .map(([file]) => file);
    expect(listed.sort()).toEqual(
      Object.keys(files)
        .filter((name) => /\/.*csv$/.test(name))
        .sort(),
    );
    for (const cell of listed.flatMap((name) => rowsOf(files[name]).flat())) {
      if (/^[=+\-@]/.test(cell)) expect(Number(cell)).not.toBeNaN();
      expect(cell).not.toContain(PATIENT_PREFIX);
    }
    expect(rowsOf(files['tables/selected.csv']).map(([name]) => name)).toEqual(
      expect.arrayContaining(["'=1+1", ...AWKWARD_NAMES.slice(0, 3)]),
    );
    expect(tableToCsv({ columns: textColumns('a', 'b', 'c'), rows: [[-1.5, ' =1\n+1', 'x;=1']] })).toBe(
      'a,b,c\n-1.5,"\' =1\n+1","x;=1"\n',
    );
  });

  it('give each figure’s numbers', () => {
    const at = result.selected.findIndex(({ levels }) => !levels);
    const name = Object.keys(files).find(
      (file) => file.startsWith(`figures/variable-${at + 1}`) && file.endsWith('.csv'),
    );
    const { x, y, low, high } = result.selected[at].curve;
    expect(
      rowsOf(files[name])
        .slice(1)
        .map((row) => row.map(Number)),
    ).toEqual(x.map((_, i) => [x[i], y[i], low[i], high[i]]));
  });
});

describe('the row-level export', () => {
  it('follows the order of the file, and holds identifiers only when given the table', () => {
    expect(textOf(renderRows(result))).not.toContain(PATIENT_PREFIX);
    const parse = (text: string) =>
      Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
    const original = parse(awkwardCsv());
    const exported = parse(textOf(renderRows(result, table)));
    expect(exported.map(({ row }) => row)).toEqual(Array.from({ length: 120 }, (_, i) => i + 5));
    for (const line of exported) {
      for (const name of ['patient_id', OUTCOME, 'Возраст'])
        expect(line[name]).toBe(original[line.row - 1][name]);
      expect(line.cross_validated_prediction).toBe(
        result.rows.predicted[result.rows.index.indexOf(line.row - 1)],
      );
    }
  });
});
