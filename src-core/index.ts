// The public library. Whatever is exported here keeps working in every later release.
export { analyse, type AnalysisContext, analysePath } from './analysis/analyse';
export { planAnalysis } from './analysis/plan';
export { predict } from './analysis/predict';
export type { AnalysisResult, Plan, Predictions } from './analysis/result';
export type { SettingsInput } from './analysis/settings';
export type { Path } from './selection/path-result';
export { dcolTest, permutationTest } from './selection/permutation-test';
export { compareMethods, type Comparison } from './study/compare';
export type { ReadOptions } from './table/options';
export { AmbiguousInputError } from './table/question';
export { readTable } from './table/read';
export type { Column, Notice, Source, Table } from './table/table';
export { VERSION } from './version';
export { CancelledError, InputError } from './work/errors';
export type { Progress } from './work/runner';
