// Which pairs of variables the residuals point to, by their correlation with the product of the two.
import { times } from '../../math/likelihood';
import { dot } from '../../math/vectors';
import { factorsOf } from '../../models/additive/pairs';
import { searchedIn, type Variable } from '../../prepare/dataset';
import { glimpse } from '../../prepare/row-subsets';
import { ALL_PAIRS_UP_TO } from '../../work/constants';
import type { Confirmed } from './confirmed';

/** The rows that the scan of all pairs reads. They are in random order. */
const MOST_ROWS = 4000;
/** Of a longer table, so many of the pairs that lead on those rows are measured again on all. */
const MEASURED_AGAIN = 4;
const PROMISING = 2;

type Note = (a: number, b: number, strength: number) => void;

export interface Lead {
  /** Indices into the design's variables, ascending. */
  readonly variables: readonly [number, number];
  /** About a chi-squared statistic of one degree of freedom, on all rows. */
  readonly strength: number;
}

/** Polynomials of a number's rank, or an indicator for each category. */
function featuresOf(variable: Variable, rows: number, degree: number): Float64Array[] {
  const { name, levels } = variable;
  const values = glimpse(variable).subarray(0, rows);
  return factorsOf({ name, levels, values }, { degree }).map((factor) => factor.rows);
}

export class PairScan {
  readonly allPairs: boolean;
  private readonly features: Float64Array[][];

  constructor(private readonly state: Pick<Confirmed, 'design' | 'screen' | 'set'>) {
    this.allPairs = searchedIn(state.set) <= ALL_PAIRS_UP_TO;
    this.features = this.allPairs
      ? state.design.variables.map((variable) => featuresOf(variable, MOST_ROWS, 1))
      : [];
  }

  /** The pairs that are at least so strong. `members` are the model's variables. */
  leads(residuals: readonly Float64Array[], members: readonly number[], least: number): Lead[] {
    const count = this.state.design.variables.length;
    const strengths = new Map<number, number>();
    const note = (a: number, b: number, strength: number) => {
      if (!(strength > least)) return;
      const key = Math.min(a, b) * count + Math.max(a, b);
      if (a !== b && strength > (strengths.get(key) ?? least)) strengths.set(key, strength);
    };
    for (const each of residuals) {
      if (this.allPairs && each.length > MOST_ROWS) this.scanSample(each, note);
      else if (this.allPairs) this.scanAll(each, note);
      this.scanMembers(each, members, note);
    }
    return [...strengths]
      .sort(([a], [b]) => a - b)
      .map(([key, strength]) => ({ variables: [Math.floor(key / count), key % count], strength }));
  }

  private scanAll(residuals: Float64Array, note: Note): void {
    this.features.forEach((own, a) => {
      for (const feature of own) {
        const weighted = times(feature, residuals);
        const scale = 1 / dot(weighted, weighted);
        for (let b = 0; b < a; b++)
          for (const other of this.features[b]) note(a, b, scale * dot(weighted, other) ** 2);
      }
    });
  }

  /** Chance alone makes some pair strong in a sample, and scaled up to all rows it would crowd out the true ones. */
  private scanSample(residuals: Float64Array, note: Note): void {
    const leading: { a: number; b: number; strength: number }[] = [];
    this.scanAll(residuals, (a, b, strength) => strength > PROMISING && leading.push({ a, b, strength }));
    for (const { a, b } of leading.sort((x, y) => y.strength - x.strength).slice(0, MEASURED_AGAIN)) {
      const [own, others] = [a, b].map((v) =>
        featuresOf(this.state.design.variables[v], residuals.length, 1),
      );
      for (const weighted of own.map((feature) => times(feature, residuals)))
        for (const other of others) note(a, b, dot(weighted, other) ** 2 / dot(weighted, weighted));
    }
  }

  /**
   * Members may also take part by a bend: the interaction in sin(πab) has next to no straight part. The screen has every
   * candidate ready as a line, which serves here in place of its rank.
   */
  private scanMembers(residuals: Float64Array, members: readonly number[], note: Note): void {
    const { design, screen } = this.state;
    const features = members.map((member) => featuresOf(design.variables[member], residuals.length, 2));
    features.forEach((own, m) => {
      const vectors = own.map((feature) => times(feature, residuals));
      const withLines = this.allPairs && residuals.length <= MOST_ROWS ? [] : screen.products(vectors);
      vectors.forEach((vector, v) => {
        const squares = dot(vector, vector);
        const products = withLines[v] ?? [];
        for (let b = 0; b < products.length; b++)
          note(members[m], b, (residuals.length * products[b] ** 2) / squares);
        features.forEach((others, o) => {
          for (const other of others) note(members[m], members[o], dot(vector, other) ** 2 / squares);
        });
      });
    });
  }
}
