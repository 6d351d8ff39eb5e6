import { fitLikelihood, type LikelihoodFit } from '../../fitting/newton';
import { type Likelihood, zeroScores } from '../../math/likelihood';
import { addScaled } from '../../math/vectors';

/** One of the models that are averaged. */
export interface Member {
  /** On rows that it had not seen, as far as that can be had. */
  readonly scores: readonly Float64Array[];
  /** Its weight before the rows are consulted. */
  readonly prior: number;
  /** By how much deviance `scores` flatter it. */
  readonly optimism: number;
}

/** How far a weight is expected to lie from its prior. */
const WEIGHT_SD = 0.25;

/**
 * Stacking (Wolpert 1992; Breiman 1996): the weights, none negative, under which the members' scores fit best. They need
 * not add up to 1, so they also calibrate.
 */
export function stack(
  likelihood: Likelihood,
  members: readonly Member[],
): { weights: number[]; fit: LikelihoodFit } {
  const stiffness = 1 / WEIGHT_SD ** 2;
  const own = likelihood.start.length;
  // Optimism costs in proportion to the weight, which comes to the same as a lower prior.
  const centreOf = ({ prior, optimism }: Member) => prior - optimism / (2 * stiffness);

  for (let active = members; ;) {
    const offset = zeroScores(likelihood);
    for (const member of active)
      member.scores.forEach((score, k) => addScaled(offset[k], centreOf(member), score));
    const fit = fitLikelihood(
      likelihood,
      active.map(({ scores }) => scores.map((column, score) => ({ score, column }))),
      {
        offset,
        ridge: new Float64Array(own + active.length).fill(stiffness, own),
        start: Float64Array.of(
          ...likelihood.start,
          ...active.map((member) => member.prior - centreOf(member)),
        ),
        maxSteps: 50,
        tolerance: 1e-10,
      },
    );
    const weights = active.map((member, m) => centreOf(member) + fit.coefficients[own + m]);
    const least = Math.min(...weights);
    if (least >= 0) return { weights: members.map((member) => weights[active.indexOf(member)] ?? 0), fit };
    active = active.filter((_, m) => weights[m] > least);
  }
}
