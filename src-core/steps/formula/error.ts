import { InputError } from '../../work/errors';

/** Characters `start` up to `end` of a formula, from 0. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A mistake at one place of a formula. */
export class FormulaError extends InputError {
  readonly span: Span;

  constructor(message: string, { start, end }: Span) {
    super(message);
    this.span = { start, end };
  }
}
