export type TestName = 'linear' | 'dcol' | 'smooth';

export interface PathStep {
  readonly variable: string;
  readonly test: TestName;
  /** The natural logarithm of the smallest p-value times the number of tests. It describes a search. */
  readonly logP: number;
  /** The paper's d for this variable after the step: the share of its `explained` at entry that is gone. */
  readonly removed: number;
  /** Where each class has a path of its own: the index of this step's. */
  readonly path?: number;
}

export type PathStop = 'alpha' | 'max-variables' | 'stalled' | 'max-steps';

export interface Path {
  /** In the order of entry. */
  readonly entered: readonly string[];
  readonly steps: readonly PathStep[];
  readonly stop: PathStop;
}

/** How one predictor, taken alone, relates to an outcome. Logarithms are natural, and not multiplied for the tests. */
export interface Evidence {
  /** DCOL's estimate of the share of variance; near 0, and possibly below, where there is no relation. */
  readonly explained: number;
  readonly logPDcol: number;
  /** These three are absent for a predictor with three or more unordered levels. */
  readonly correlation?: number;
  readonly logPLinear?: number;
  /** Also absent where the smooth test is not in use. */
  readonly logPSmooth?: number;
}
