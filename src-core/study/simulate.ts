import { normal, randomStream, shuffle } from '../math/random';
import { indices, quantile } from '../math/vectors';
import type { Outcome } from '../outcomes/outcome';
import type { Dataset } from '../prepare/dataset';
import { drawLoadings, type Loadings } from './simulation/correlation';
import { resolveSimulation, type SimulationDesign, type SimulationInput } from './simulation/design';
import { candidateName, drawPredictors } from './simulation/predictors';
import { CURVES, type ShapeName, shapeOf, standardised } from './simulation/shapes';

export { type Loadings, loadingsFromColumns } from './simulation/correlation';
export type { SimulationDesign, SimulationInput } from './simulation/design';

export interface TrueEffect {
  readonly name: string;
  readonly shape: ShapeName;
  /** Multiplies the shape, which has mean 0 and variance 1. */
  readonly coefficient: number;
}

export interface Simulation {
  readonly design: SimulationDesign;
  readonly training: Dataset;
  readonly test: Dataset;
  /** In the order of the names. */
  readonly truth: readonly TrueEffect[];
}

function drawEffects({ seed, candidates, truePredictors, distribution }: SimulationDesign) {
  const random = randomStream(seed, 'truth');
  const chosen = shuffle(indices(candidates), random).subarray(0, truePredictors).sort();
  return Array.from(chosen, (index) => {
    const shape = shapeOf(random());
    const coefficient = (1 + 2 * random()) * (random() < 0.5 ? -1 : 1);
    return { index, shape, coefficient, curve: standardised(CURVES[shape], distribution) };
  });
}

/** From the training rows' amounts, how any rows' amounts become each kind of outcome. */
const CODINGS: Readonly<
  Record<SimulationDesign['outcome'], (training: Float64Array) => (values: Float64Array) => Outcome>
> = {
  continuous: () => (values) => ({ kind: 'continuous', values }),
  binary(training) {
    const median = quantile(training.slice().sort(), 0.5);
    return (values) => ({ kind: 'binary', values: values.map((y) => Number(y > median)) });
  },
};

/**
 * One data set by the scheme of Yu (2018), section 3.1. The candidates take the correlation of variables drawn from
 * `source` (see `loadingsFromColumns`), or without one a synthetic correlation as close as that of the paper's genes.
 * Designs that share a seed and differ only in `rows` share their truth, their test rows and their first training rows.
 */
export function simulate(input: SimulationInput = {}, source?: Loadings): Simulation {
  const design = resolveSimulation(input);
  const { seed, candidates, distribution } = design;
  const loadings = drawLoadings(design.correlation, candidates, source, randomStream(seed, 'correlation'));
  const effects = drawEffects(design);

  const sample = (part: string, rows: number) => {
    const predictors = drawPredictors({ candidates, loadings, distribution }, rows, randomStream(seed, part));
    const noise = randomStream(seed, part, 'noise');
    const amounts = Float64Array.from({ length: rows }, (_, i) =>
      effects.reduce(
        (y, { index, coefficient, curve }) => y + coefficient * curve(predictors[index].values[i]),
        design.noise * normal(noise),
      ),
    );
    return { amounts, predictors };
  };

  const training = sample('training', design.rows);
  const test = sample('test', design.testRows);
  const truth = effects.map(({ index, shape, coefficient }) => ({
    name: candidateName(index, candidates),
    shape,
    coefficient,
  }));
  const code = CODINGS[design.outcome](training.amounts);
  const coded = ({ amounts, predictors }: typeof training): Dataset => ({
    outcome: code(amounts),
    candidates: predictors,
    covariates: [],
  });
  return { design, training: coded(training), test: coded(test), truth };
}
