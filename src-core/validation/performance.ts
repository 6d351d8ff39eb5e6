export interface Interval {
  readonly low: number;
  readonly high: number;
}

/** A continuous outcome has the first three, a binary one the rest. */
export interface Metrics {
  readonly r2?: number;
  readonly rmse?: number;
  /** RMSE over the range of the outcome. */
  readonly nrmse?: number;
  readonly auc?: number;
  readonly brier?: number;
  /** At a threshold of one half. */
  readonly errorRate?: number;
}

export interface RocPoint {
  readonly falsePositiveRate: number;
  readonly truePositiveRate: number;
}

export interface CalibrationBin extends Interval {
  readonly rows: number;
  readonly predicted: number;
  /** The share of events; `low` and `high` are its 95% Wilson interval. */
  readonly observed: number;
}

export interface Calibration {
  /** Of the log odds; 1 is ideal. Absent where the predictions hardly vary or separate the classes. */
  readonly slope?: number;
  readonly meanPredicted: number;
  readonly meanObserved: number;
  readonly bins: readonly CalibrationBin[];
}

/** How well rows were predicted by a model that had not seen them. */
export interface Performance extends Metrics {
  readonly rows: number;
  /** For a continuous outcome, the mean of predicted less observed. */
  readonly meanError?: number;
  /** 95% intervals. */
  readonly intervals: { readonly [Name in keyof Metrics]?: Interval };
  readonly roc?: readonly RocPoint[];
  readonly calibration?: Calibration;
}
