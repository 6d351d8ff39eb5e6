import { analyse } from '../../../src-core/analysis/analyse';
import type { SettingsInput } from '../../../src-core/analysis/settings';
import type { ReadOptions } from '../../../src-core/table/options';
import { readTable } from '../../../src-core/table/read';
import type { Source } from '../../../src-core/table/table';

export const fileOf = (text: string, name = 'data.csv') => ({ name, bytes: Buffer.from(text) });

/** What `saveRunAsProject` takes, for an outcome named `score`. */
export async function finishedRun(
  source: Source,
  settings: Partial<SettingsInput> = {},
  options: ReadOptions = {},
) {
  const table = readTable(source, options);
  const result = await analyse(table, { outcome: 'score', validate: false, stepSize: 0.05, ...settings });
  return { kind: 'analysis' as const, result, table, source, options };
}
