export interface Interval {
  readonly low: number;
  readonly high: number;
}

/** With its 95% interval. */
export interface Estimate extends Interval {
  readonly estimate: number;
}

/** Each kind of outcome has a few of these. */
export interface Metrics {
  readonly r2?: number;
  readonly rmse?: number;
  /** RMSE over the range of the outcome. */
  readonly nrmse?: number;
  /** Harrell's C. */
  readonly concordance?: number;
  /** For a time to an event, this and the Brier score are at the horizon. */
  readonly auc?: number;
  /** 1 less the Brier score over that of the overall shares. */
  readonly brierSkill?: number;
  readonly brier?: number;
  /** At a threshold of one half, or of the likeliest class. */
  readonly errorRate?: number;
  /** Of the Poisson deviance. */
  readonly devianceExplained?: number;
  readonly deviance?: number;
}

export interface RocPoint {
  readonly falsePositiveRate: number;
  readonly truePositiveRate: number;
}

export interface CalibrationBin extends Interval {
  readonly rows: number;
  readonly predicted: number;
  /** The share of events, the risk by the horizon, or the mean count; `low` and `high` are its 95% interval. */
  readonly observed: number;
}

export interface Calibration {
  /** Of the log odds; 1 is ideal. Absent where the predictions hardly vary or separate the classes. */
  readonly slope?: number;
  readonly slopeInterval?: Interval;
  /** What must be added to the log odds, with the slope held at 1; 0 is ideal. */
  readonly intercept?: number;
  readonly interceptInterval?: Interval;
  readonly meanPredicted: number;
  readonly meanObserved: number;
  readonly bins: readonly CalibrationBin[];
}

export interface CategoryPerformance {
  readonly auc?: Estimate;
  readonly calibration: Calibration;
}

/** What comes of calling a row positive if its predicted risk is at least the threshold. */
export interface Decision {
  readonly threshold: number;
  /** The share of rows that are. */
  readonly positive: number;
  /** Each is absent where it would be a share of no rows. */
  readonly sensitivity?: Estimate;
  readonly specificity?: Estimate;
  readonly positivePredictiveValue?: Estimate;
  readonly negativePredictiveValue?: Estimate;
  /** Per row: true positives, less false ones times the odds of the threshold. */
  readonly netBenefit: number;
  /** The same if every row were positive. If none were, it would be 0. */
  readonly netBenefitOfAll: number;
  /** The net benefit less the better of those two. */
  readonly gain: Estimate;
}

export interface Decisions {
  /** The observed risk over all rows. */
  readonly risk: number;
  /** At the threshold of the settings, if there is one. */
  readonly chosen?: Decision;
  /** Ascending: every whole percent, and the chosen one. */
  readonly thresholds: readonly Decision[];
}

/** How well rows were predicted by a model that had not seen them. */
export interface Performance extends Metrics {
  readonly rows: number;
  /** For an amount or a count, the mean of predicted less observed. */
  readonly meanError?: number;
  /** 95% intervals. */
  readonly intervals: { readonly [Name in keyof Metrics]?: Interval };
  readonly roc?: readonly RocPoint[];
  readonly calibration?: Calibration;
  /** For a risk, in a run's validation and test. */
  readonly decisions?: Decisions;
  /** Each class against the rest; or, for each grade but the lowest, it and the higher ones against the lower. */
  readonly byClass?: readonly CategoryPerformance[];
  /** For each class, how many of its rows had each class as their likeliest: the mean over the repeats. */
  readonly confusion?: readonly (readonly number[])[];
}
