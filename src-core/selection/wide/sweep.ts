// One pass over all packed candidates, for the few that lead by some rough score.
import { forEachRoughly, scorePlaces } from '../../kernels/rough';
import type { PackedCandidates } from '../../prepare/dataset';
import type { PartialScores } from './beside-model';

/** Vectors on the training rows, and how many candidates to take for each. */
export interface Questions {
  /** For dependence of any shape. */
  readonly residuals: readonly Float64Array[];
  readonly perResidual: { readonly line: number; readonly smooth: number; readonly neighbours: number };
  /** For a straight line alone. */
  readonly lines: readonly Float64Array[];
  readonly perLine: number;
  /** Each of these scores takes `perLine` candidates too. */
  readonly partial?: PartialScores;
}

/** The candidates with the highest values of one score. Of equal ones, the first stay. */
class Leaders {
  /** No score up to this can lead. */
  bar = -Infinity;
  #entries: { index: number; score: number }[] = [];

  constructor(
    readonly place: number,
    private readonly count: number,
  ) {}

  add(index: number, score: number): void {
    if (this.#entries.push({ index, score }) >= 2 * this.count) this.bar = this.#best()[this.count - 1].score;
  }

  indices(): number[] {
    return this.#best().map(({ index }) => index);
  }

  #best() {
    return (this.#entries = this.#entries.sort((a, b) => b.score - a.score).slice(0, this.count));
  }
}

/** `usable` are the candidates that `trainingSet` would keep on these rows. `leaders` are among them, and may repeat. */
export function sweep(
  packed: PackedCandidates,
  { rows, maxMissing }: { rows: Int32Array; maxMissing: number },
  { residuals, perResidual, lines, perLine, partial }: Questions,
): { usable: Int32Array; leaders: number[] } {
  const plain = [...residuals, ...lines];
  const vectors = [...plain, ...(partial?.vectors ?? [])];
  const partialScores = new Float64Array(partial?.count ?? 0);
  const partialBoards = Array.from(partialScores, (_, place) => new Leaders(place, perLine));
  const boards = plain.flatMap((_, v) => {
    const places = scorePlaces(v, vectors.length);
    return v < residuals.length
      ? (['line', 'smooth', 'neighbours'] as const).map((key) => new Leaders(places[key], perResidual[key]))
      : new Leaders(places.line, perLine);
  });
  const usable = new Int32Array(packed.names.length);
  let count = 0;
  forEachRoughly(packed, { rows, vectors, shaped: residuals.length }, (index, known, scores) => {
    if ((rows.length - known) / rows.length > maxMissing) return;
    usable[count++] = index;
    for (const board of boards) if (scores[board.place] > board.bar) board.add(index, scores[board.place]);
    partial?.score(scores, plain.length, partialScores);
    for (const board of partialBoards)
      if (partialScores[board.place] > board.bar) board.add(index, partialScores[board.place]);
  });
  return {
    usable: usable.subarray(0, count),
    leaders: [...boards, ...partialBoards].flatMap((board) => board.indices()),
  };
}
