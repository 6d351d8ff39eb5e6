import type { Design, Term } from '../../models/additive/design';
import type { Offer } from '../../models/additive/search';

/** How many candidates a pass takes: by the three tests, as added lines, and per term as lines or near copies. */
export const OFFERS = { screened: 10, added: 5, inPlace: 2, nearest: 3 };
/** A covariate is given room to curve, so that a candidate cannot win by mirroring the curve. */
const COVARIATE_FLEXIBILITY = 3;
const ROWS_PER_COEFFICIENT = 10;

/** Each candidate once, ascending, and as a curve if it was offered as one. */
export function distinctOffers(offers: readonly Offer[]): Offer[] {
  const linesFirst = [...offers].sort((a, b) => +b.straight - +a.straight);
  const byVariable = new Map(linesFirst.map((offer) => [offer.variable, offer]));
  return [...byVariable.values()].sort((a, b) => a.variable - b.variable);
}

/** The least terms of the design's last `count` variables, given so many independent rows. */
export function covariateTerms(design: Design, count: number, rows: number): Term[] {
  const curved = Math.min(COVARIATE_FLEXIBILITY, Math.ceil(rows / ROWS_PER_COEFFICIENT / count));
  return Array.from({ length: count }, (_, i) =>
    design.withRoom(design.simplest(design.variables.length - count + i), curved),
  );
}
