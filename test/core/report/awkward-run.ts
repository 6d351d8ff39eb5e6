import { analyse } from '../../../src-core/analysis/analyse';
import { analysisReport } from '../../../src-core/report/analysis-report';
import type { ReportDocument } from '../../../src-core/report/document';
import { provenanceOf } from '../../../src-core/report/provenance';
import { readTable } from '../../../src-core/table/read';
import { draws } from '../../support/plain-table';

export const AWKWARD_NAMES = ['IL-1β <5 µg/L', 'Возраст', '<b>x</b>', '=1+1'];
export const OUTCOME = "O'Neil $(touch marker) `id` score";
export const PATIENT_PREFIX = 'ZQX-';

/**
 * 124 invented rows. All four awkward names drive `OUTCOME` and `relapse`; four rows lack `OUTCOME`, `Возраст` has
 * three gaps, `sparse` is half empty and `batch` is constant.
 */
export function awkwardCsv(): string {
  const { column, noise, uniform } = draws(6, 124);
  const [a, b, c] = [uniform(), uniform(), uniform()];
  const kinds = column((row) => ['@home', '-ward', '<i>lab</i>'][row % 3]);
  const signal = column((row) => 3 * a[row] + 5 * b[row] ** 2 - 2 * c[row] + 2 * (row % 3));
  const columns = {
    patient_id: column((row) => `${PATIENT_PREFIX}${7000 + row}`),
    [AWKWARD_NAMES[0]]: a,
    [AWKWARD_NAMES[1]]: column((row) => (row >= 10 && row < 13 ? '' : 50 + 20 * b[row])),
    [AWKWARD_NAMES[2]]: c,
    [AWKWARD_NAMES[3]]: kinds,
    unrelated: uniform(),
    sparse: column((row) => (row % 2 ? '' : noise())),
    batch: column(() => 1),
    relapse: column((row) => (signal[row] + noise() > 4 ? 'yes' : 'no')),
    [OUTCOME]: column((row) => (row < 4 ? '' : signal[row] + 0.4 * noise())),
  };
  const text = (cell) => (typeof cell === 'number' ? cell.toFixed(4) : cell);
  const lines = column((row) => Object.values(columns).map((cells) => text(cells[row])));
  return [Object.keys(columns), ...lines].map((line) => `${line.join(',')}\n`).join('');
}

const source = { data: { name: 'awkward data.csv', bytes: new TextEncoder().encode(awkwardCsv()) } };

export async function runOf(settings = {}) {
  const table = readTable(source);
  const result = await analyse(table, { outcome: OUTCOME, exclude: ['relapse'], repeats: 4, ...settings });
  const input = { result, notices: table.notices, provenance: provenanceOf(source, {}) };
  return { table, result, input, report: analysisReport(input) };
}

const kept = new Map();
const remembered = (name: string, settings) => (): ReturnType<typeof runOf> =>
  kept.get(name) ?? kept.set(name, runOf(settings)).get(name);

export const continuousRun = remembered('continuous', {});
export const binaryRun = remembered('binary', { outcome: 'relapse', event: 'yes', exclude: [OUTCOME] });
export const emptyRun = remembered('empty', { outcome: 'unrelated', alpha: 1e-6 });

/** The paragraphs and list items under a heading. */
export function sectionText({ blocks }: ReportDocument, title: string): string {
  const rest = blocks.slice(
    blocks.findIndex((block) => block.kind === 'heading' && block.text === title) + 1,
  );
  const end = rest.findIndex((block) => block.kind === 'heading' && block.level === 1);
  return rest
    .slice(0, end < 0 ? undefined : end)
    .flatMap((block) => (block.kind === 'paragraph' ? block.text : block.kind === 'list' ? block.items : []))
    .join('\n');
}
