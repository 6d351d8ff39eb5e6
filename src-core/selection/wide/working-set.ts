// The refined method among very many candidates. It runs on a working set of them, which the training rows alone
// choose. Whatever it asked of the working set is then asked of all candidates, those that answer best join, and it runs
// again, until that changes nothing. Strong rules for the lasso are checked in the same way (Tibshirani et al. 2012).
import { unitVector } from '../../math/unit-vector';
import { indices } from '../../math/vectors';
import type { Dataset, PackedCandidates } from '../../prepare/dataset';
import { narrowed } from '../../prepare/packed';
import { observedIn, type TrainingSet, trainingSet } from '../../prepare/training';
import { adjustedOutcome } from '../adjustment';
import { type Confirmed, smoothColumns } from '../beyond/confirmed';
import { confirmPath, refinedPath, type RefinedOptions } from '../refined';
import { residualScreen } from '../residual-screen';
import type { ResidualScreen } from '../screen';
import type { Selection } from '../selection';
import { besideModel, type PartialScores } from './beside-model';
import { type Questions, sweep } from './sweep';

/** The first working set, on which the path runs: so many candidates by each score, shared among the classes. */
const WORKING_SET = { line: 1200, smooth: 1000, neighbours: 400 };
/** How many join for each later question. Confirmation takes fewer offers than these. */
const JOINING = { perResidual: { line: 20, smooth: 15, neighbours: 10 }, perLine: 15 };
const MOST_ROUNDS = 5;

/** Notes the vectors that screens are asked about, each only once. */
class Notebook {
  readonly #seen = new Set<string>();
  #fresh: Record<'residuals' | 'lines', Float64Array[]> = { residuals: [], lines: [] };

  watch(screen: ResidualScreen): ResidualScreen {
    return {
      ...screen,
      strongest: (residuals, count, skip) =>
        screen.strongest(this.#note('residuals', residuals), count, skip),
      products: (vectors) => screen.products(vectors.map((vector) => this.#note('lines', vector))),
    };
  }

  /** Those that are new since it was last called. */
  takeQuestions(): Questions {
    const fresh = this.#fresh;
    this.#fresh = { residuals: [], lines: [] };
    return { ...fresh, ...JOINING };
  }

  #note(kind: 'residuals' | 'lines', vector: Float64Array): Float64Array {
    const unit = unitVector(vector);
    const fingerprint = unit.reduce((total, value, row) => total + value * Math.sin(row * row), 0).toFixed(7);
    if (!this.#seen.has(kind + fingerprint)) this.#fresh[kind].push(unit);
    this.#seen.add(kind + fingerprint);
    return vector;
  }
}

function firstQuestions(residuals: readonly Float64Array[]): Questions {
  const share = (count: number) => Math.ceil(count / residuals.length);
  const { line, smooth, neighbours } = WORKING_SET;
  const perResidual = { line: share(line), smooth: share(smooth), neighbours: share(neighbours) };
  return { residuals, perResidual, lines: [], perLine: 0 };
}

function partialScoresOf(state: Confirmed): PartialScores {
  const { columns } = state.regression;
  const lines = state.selected.flatMap((variable) => smoothColumns(state, variable, 1).slice(0, 1));
  return besideModel(
    columns,
    lines.filter((line) => columns.includes(line)),
    adjustedOutcome(state.set),
  );
}

const foundBy = ({ selected, pairs = [] }: Selection) =>
  JSON.stringify([[...selected].sort(), pairs.map(({ variables }) => variables).sort()]);

export interface WideSelection {
  /** Of the last working set. */
  readonly training: TrainingSet;
  readonly selection: Selection;
  /** The indices of the candidates that were not dropped on these rows. */
  readonly usable: Int32Array;
}

export function selectOnWorkingSet(
  dataset: Dataset & { readonly packed: PackedCandidates },
  rows: Int32Array | undefined,
  options: Omit<RefinedOptions, 'observed'> & { readonly maxMissing: number },
): WideSelection {
  const { maxMissing } = options;
  const ask = (questions: Questions) =>
    sweep(dataset.packed, { rows: rows ?? indices(dataset.packed.rows), maxMissing }, questions);
  const { usable, leaders } = ask(
    firstQuestions(adjustedOutcome(trainingSet(narrowed(dataset, []), rows, maxMissing))),
  );
  const members = new Set(leaders);
  const workingSet = () => ({
    ...trainingSet(narrowed(dataset, Int32Array.from(members).sort()), rows, maxMissing),
    searched: usable.length,
  });

  let training = workingSet();
  const traced = refinedPath(training, options);
  const pathCandidates = training.candidates.length;
  const notebook = new Notebook();
  let screen = traced.screen;
  for (let round = 1, before = ''; ; round++) {
    const observed = observedIn(dataset, training, rows);
    const { selection, state } = confirmPath(
      training,
      { ...traced, screen: notebook.watch(screen) },
      { ...options, observed },
    );
    const found = foundBy(selection);
    const joining =
      found === before || round === MOST_ROUNDS
        ? []
        : ask({ ...notebook.takeQuestions(), partial: partialScoresOf(state) }).leaders;
    if (joining.every((index) => members.has(index)))
      return { training, usable, selection: { ...selection, pathCandidates } };
    for (const index of joining) members.add(index);
    before = found;
    training = workingSet();
    screen = residualScreen(training);
  }
}
