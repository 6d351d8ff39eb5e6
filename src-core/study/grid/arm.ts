import { fitFull, fitProcedure, predictFull, predictProcedure } from '../../analysis/procedure';
import { resolveSettings, type SettingsInput } from '../../analysis/settings';
import type { Dataset } from '../../prepare/dataset';
import { fitRivalOn, type RivalProcedure } from '../rivals/on-dataset';
import type { Arm } from './design';

/** NVSD or a rival, trained on these rows or all. What the arm leaves unsaid is at its default. */
export function fitArm(
  { method, roughening, stepSize }: Arm,
  dataset: Dataset,
  rows: Int32Array | undefined,
  { seed, ...more }: { seed: number } & Pick<SettingsInput, 'alpha' | 'model'>,
): RivalProcedure {
  const input = { outcome: 'outcome', roughening, stepSize, ...more };
  if (method !== 'published' && method !== 'refined') {
    return fitRivalOn(method, dataset, rows, { seed, maxMissing: resolveSettings(input).maxMissing });
  }
  const fitted = fitProcedure(dataset, rows, resolveSettings({ ...input, method }), { seed });
  const full = more.model === 'full' && fitFull(fitted, dataset, rows, seed);
  return {
    selected: [...fitted.selection.selected],
    predict: (other, chosen) =>
      full ? predictFull(full, fitted, other, chosen) : predictProcedure(fitted, other, chosen),
  };
}
