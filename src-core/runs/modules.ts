import { modulesFigure } from '../modules/figures/figures';
import { modulesReport } from '../modules/report/report';
import type { ModulesResult } from '../modules/result';
import { labelled } from '../steps/labels';
import type { RunKind } from './kind';

export interface ModulesRun {
  readonly result: ModulesResult;
}

export const modules: RunKind<ModulesRun> = {
  name: 'Modules',
  description: 'a search for modules',
  finding: 'module',
  hasModel: false,
  showsSteps: false,
  found: ({ result }) => result.modules.length,
  modelColumns: () => [],
  report: modulesReport,
  figure: ({ result }, id) => modulesFigure(labelled(result), id),
};
