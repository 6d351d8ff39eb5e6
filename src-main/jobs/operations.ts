// What a utility process can be asked to do. Each group loads when it is first needed.
import type { Update } from './update';

type Operation = (input: never, send: (update: Update) => void) => unknown;

const GROUPS = {
  table: () => import('./operations/table'),
  grid: () => import('./operations/grid'),
  steps: () => import('./operations/steps'),
  project: () => import('./operations/project'),
  analysis: () => import('./operations/analysis'),
  exports: () => import('./operations/exports'),
  predictions: () => import('./operations/predictions'),
};

type Group<Name extends keyof typeof GROUPS> = Awaited<ReturnType<(typeof GROUPS)[Name]>>;

function from<Name extends keyof typeof GROUPS, Key extends keyof Group<Name>>(group: Name, ...names: Key[]) {
  const lazy = (name: Key): Operation => {
    return async (input, send) => (((await GROUPS[group]()) as Group<Name>)[name] as Operation)(input, send);
  };
  return Object.fromEntries(names.map((name) => [name, lazy(name)])) as Pick<Group<Name>, Key>;
}

export const OPERATIONS = {
  ...from(
    'table',
    'importFile',
    'importGeneSets',
    'readData',
    'absentColumns',
    'headings',
    'profiles',
    'plan',
    'readOutcome',
  ),
  ...from('grid', 'cells', 'rowMarks', 'correctionOf'),
  ...from('steps', 'tryStep', 'columnValues', 'stepsInFile', 'savePrepared'),
  ...from('project', 'openProject', 'saveProject', 'getRun'),
  ...from('analysis', 'runAnalysis', 'runComparison', 'runModules', 'runPlanning'),
  ...from('exports', 'exportReport', 'exportRunRows', 'exportOneFigure'),
  ...from('predictions', 'predictFile', 'savePredictions', 'exportCalculator'),
};

export type Operations = typeof OPERATIONS;
