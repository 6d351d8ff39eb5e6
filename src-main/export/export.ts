// Any document to any format. Each format's library is loaded when it is first needed.
import { join } from 'node:path';
import type { AnalysisResult } from '../../src-core/analysis/result';
import type { Figure } from '../../src-core/figures/figure';
import { figuresOf, type ReportDocument } from '../../src-core/report/document';
import {
  type ExportSettings,
  type ExportSettingsInput,
  type Format,
  pixelWidth,
  resolveExportSettings,
  type SingleFileFormat,
} from '../../src-core/report/export-settings';
import type { Table } from '../../src-core/table/table';
import { renderCsv } from './csv';
import { writeOutputs } from './destination';
import { renderRows } from './rows';
import { contentsOf, namer, type Sheet, sheetsOf } from './sheets';

export interface ExportOptions extends ExportSettingsInput {
  /** The paths of the files that were read. None of them is ever overwritten. */
  readonly inputs?: readonly string[];
}

export interface ExportedFile {
  /** Relative, with forward slashes: `report.pdf`, `figures/path.svg`. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

export async function renderFigure(
  figure: Figure,
  format: 'svg' | 'png',
  settings: ExportSettingsInput = {},
): Promise<Uint8Array> {
  const { figureWidth, dpi } = resolveExportSettings(settings);
  const { drawPng, drawSvg, sizeAt } = await import('./draw');
  const size = sizeAt(figure, pixelWidth(figureWidth, 96));
  if (format === 'png') return drawPng(figure, size, pixelWidth(figureWidth, dpi), dpi);
  return Buffer.from(
    `<?xml version="1.0" encoding="UTF-8"?>\n${drawSvg(figure, size, { millimetres: figureWidth })}\n`,
  );
}

async function renderWhole(
  document: ReportDocument,
  format: SingleFileFormat,
  settings: ExportSettings,
): Promise<Uint8Array> {
  switch (format) {
    case 'pdf':
      return (await import('./pdf')).renderPdf(document, settings);
    case 'docx':
      return (await import('./docx')).renderDocx(document, settings);
    case 'html':
      return Buffer.from((await import('./html')).renderHtml(document, settings));
    case 'xlsx':
      return (await import('./xlsx')).renderXlsx(document);
  }
}

function csvFiles(document: ReportDocument): ExportedFile[] {
  const sheets = sheetsOf(document);
  const fileOf = ({ folder, name }: Sheet) => `${folder}/${name}.csv`;
  return [
    { name: 'report.csv', bytes: renderCsv(contentsOf(sheets, 'File', fileOf)) },
    ...sheets.map((sheet) => ({ name: fileOf(sheet), bytes: renderCsv(sheet.table) })),
  ];
}

export async function renderDocument(
  document: ReportDocument,
  format: Format,
  settings: ExportSettingsInput = {},
): Promise<ExportedFile[]> {
  if (format === 'csv') return csvFiles(document);
  if (format !== 'svg' && format !== 'png') {
    return [
      {
        name: `report.${format}`,
        bytes: await renderWhole(document, format, resolveExportSettings(settings)),
      },
    ];
  }
  const nameFor = namer();
  const files: ExportedFile[] = [];
  for (const { figure } of figuresOf(document)) {
    files.push({
      name: `figures/${nameFor(figure.id)}.${format}`,
      bytes: await renderFigure(figure, format, settings),
    });
  }
  return files;
}

/** Makes the folder if need be. Everything is rendered before anything is written. Returns the paths written. */
export async function exportToFolder(
  document: ReportDocument,
  formats: readonly Format[],
  folder: string,
  options: ExportOptions = {},
): Promise<string[]> {
  const files: ExportedFile[] = [];
  for (const format of new Set(formats)) files.push(...(await renderDocument(document, format, options)));
  return writeOutputs(
    files.map(({ name, bytes }) => ({ path: join(folder, name), bytes })),
    options.inputs,
  );
}

export async function exportToFile(
  document: ReportDocument,
  format: SingleFileFormat,
  path: string,
  options: ExportOptions = {},
): Promise<void> {
  const bytes = await renderWhole(document, format, resolveExportSettings(options));
  await writeOutputs([{ path, bytes }], options.inputs);
}

export async function exportFigure(
  figure: Figure,
  format: 'svg' | 'png',
  path: string,
  options: ExportOptions = {},
): Promise<void> {
  await writeOutputs([{ path, bytes: await renderFigure(figure, format, options) }], options.inputs);
}

/** Patient-level data, as CSV. With `table`, the one that was analysed, it holds the identifiers too. */
export async function exportRows(
  result: AnalysisResult,
  path: string,
  { table, inputs }: Pick<ExportOptions, 'inputs'> & { readonly table?: Table } = {},
): Promise<void> {
  await writeOutputs([{ path, bytes: renderRows(result, table) }], inputs);
}
