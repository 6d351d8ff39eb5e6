import type { Design } from '../../models/additive/design';
import type { Regression } from '../../models/regression';
import { kindOf } from '../../outcomes/kinds';
import type { Dataset } from '../../prepare/dataset';
import { robustGain } from '../confirm/evidence';
import type { Observed } from '../confirm/gaps';
import type { PartialLines } from '../confirm/partial-lines';
import type { ResidualScreen } from '../screen';

/** Where confirmation ended, and the searches for pairs and for possible variables go on. */
export interface Confirmed {
  readonly set: Dataset;
  /** Over all rows of the set's candidates. */
  readonly screen: ResidualScreen;
  readonly lines: PartialLines;
  /** Of the candidates, then the covariates. */
  readonly design: Design;
  /** The indices of the selected candidates, the most important first. */
  readonly selected: readonly number[];
  readonly regression: Regression;
  /** Independent rows. */
  readonly rows: number;
  readonly observed?: Observed;
}

export function residualsOf({ set, regression }: Confirmed): readonly Float64Array[] {
  return kindOf(set.outcome).workingResiduals(regression.slopes.residuals);
}

/** A variable's first so many functions; all, for categories. */
export function smoothColumns({ design }: Confirmed, variable: number, flexibility: number): Float64Array[] {
  return design
    .columnsOf(design.withRoom(design.simplest(variable), flexibility))
    .map((column) => design.values(column));
}

/** The share of a gain in deviance that counts, given repeated rows and the rows that the columns use up (Bartlett). */
export function credit({ rows, design }: Confirmed, columns: number): number {
  return Math.max(rows - columns - 1.5, 0) / design.rows;
}

/** What these columns gain beside a model, about as a chi-squared statistic. */
export function evidenceFor(state: Confirmed, base: Regression, columns: readonly Float64Array[]) {
  const regression = base.with(columns);
  return {
    regression,
    gain: credit(state, base.columns.length + columns.length / 2) * robustGain(base, regression),
  };
}

/** The selected variables and the covariates. */
export function membersOf({ selected, set }: Confirmed): number[] {
  return [...selected, ...set.covariates.map((_, i) => set.candidates.length + i)];
}
