import { type Problem, Regression } from '../regression';
import type { Design, Term } from './design';

/** Some terms, fitted by the outcome's own likelihood. The fit is made when it is first needed. */
export class TermFit {
  private fitted: Regression | undefined;

  constructor(
    readonly design: Design,
    readonly problem: Problem,
    readonly terms: readonly Term[],
    private near?: Regression,
  ) {}

  get regression(): Regression {
    this.fitted ??= new Regression(
      this.problem,
      this.terms.flatMap((term) => this.columnsOf(term)),
      this.near,
    );
    this.near = undefined;
    return this.fitted;
  }

  get loss(): number {
    return this.regression.loss;
  }

  columnsOf(term: Term): Float64Array[] {
    return this.design.columnsOf(term).map((column) => this.design.values(column));
  }

  has(variable: number): boolean {
    return this.terms.some((term) => term.variable === variable);
  }

  withTerms(terms: readonly Term[]): TermFit {
    return new TermFit(this.design, this.problem, terms, this.fitted ?? this.near);
  }

  /** The model with term t taken out, or another put in its place. Past the last term, that is an addition. */
  replace(t: number, ...replacement: Term[]): TermFit {
    return this.withTerms([...this.terms.slice(0, t), ...replacement, ...this.terms.slice(t + 1)]);
  }

  /** A smooth term of a variable at each flexibility up to `most`, with about what it would gain as an addition. */
  shapesOf(variable: number, most: number): { term: Term; gain: number }[] {
    const simplest = this.design.simplest(variable);
    const gains = this.regression.gains(this.columnsOf(this.design.withRoom(simplest, most)));
    return gains
      .map((gain, j) => ({ term: { variable, flexibility: j + 1, cuts: [] }, gain }))
      .filter(({ term }) => term.flexibility >= simplest.flexibility);
  }
}
