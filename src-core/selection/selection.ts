import type { Pair } from '../models/additive/pairs';
import type { Path, PathStep } from './path-result';

export interface SelectionOptions {
  readonly stepSize: number;
  readonly alpha: number;
  readonly maxVariables: number;
  readonly roughening: 'dcol' | 'spline';
  readonly onStep?: (step: PathStep) => void;
}

/** Cross-validated error against the number of variables. */
export interface SizeCurve {
  /** The root of the mean row loss: the RMSE, or the root of a Brier score. */
  readonly points: readonly {
    readonly size: number;
    readonly rmse: number;
    readonly standardError: number;
  }[];
  /** The number of variables selected. */
  readonly chosen: number;
}

export interface Selection {
  /** Most important first. */
  readonly selected: readonly string[];
  readonly path: Path;
  /** If the path ran among only the most promising of very many candidates: how many. */
  readonly pathCandidates?: number;
  /** Interactions among the selected variables and the covariates, if they were searched for. */
  readonly pairs?: readonly Pair[];
  /** Not confirmed, but more promising than the rest. In the order found. */
  readonly possible?: readonly string[];
  /** If cross-validation chose the number of variables. */
  readonly size?: SizeCurve;
}
