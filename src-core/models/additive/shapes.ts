import { fitLikelihood } from '../../fitting/newton';
import { inEveryScore, type Likelihood } from '../../math/likelihood';
import type { Design } from './design';
import { LeastSquares } from './least-squares';
import { bendSurcharge, complexityOf, type Criterion, improve, Place } from './search';

/** Akaike's criterion with the small-sample correction. A jump is a strong claim, and pays for its place as well. */
export function shapeCriterion(rows: number): Criterion {
  return {
    rows,
    penalty: ({ coefficients, bends, jumps }) =>
      (2 * coefficients * rows) / Math.max(rows - coefficients - 2, 0.5) +
      bends * bendSurcharge(rows) +
      jumps * (2 + 2 * Math.log(rows)),
  };
}

/** To least squares a steep logistic curve looks like a jump, so jumps must also win by the likelihood. */
function withoutFalseJumps(fit: LeastSquares, criterion: Criterion, likelihood: Likelihood): LeastSquares {
  const { design } = fit;
  function likelihoodScore(model: LeastSquares): number {
    const columns = model.columns.map((column) => design.values(column));
    const { deviance } = fitLikelihood(likelihood, inEveryScore(columns, likelihood.scores), {
      maxSteps: 10,
    });
    return (deviance * criterion.rows) / design.rows + criterion.penalty(complexityOf(model));
  }

  for (const [t, { variable, cuts }] of fit.terms.entries()) {
    if (cuts.length === 0) continue;
    const { term } = new Place(fit, criterion, t).best(variable, fit.updates.trial(variable, t, t));
    const rivals = [fit.replace(t, design.simplest(variable)), fit.replace(t, term), fit];
    const scores = rivals.map(likelihoodScore);
    fit = rivals[scores.indexOf(Math.min(...scores))];
  }
  return fit;
}

/** How flexible each of the design's variables must be, and where it jumps. With `likelihood`, that judges the jumps. */
export function chooseTerms(design: Design, rows: number, likelihood?: Likelihood): LeastSquares {
  const terms = design.variables.map((_, variable) => design.simplest(variable));
  const criterion = shapeCriterion(rows);
  const fit = improve(new LeastSquares(design, terms), { criterion, floors: terms.map(() => 0), pool: [] });
  return likelihood ? withoutFalseJumps(fit, criterion, likelihood) : fit;
}
