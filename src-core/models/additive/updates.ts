import { type Workspace, workspaceFor } from '../../kernels/workspace';
import { type Design, type DesignColumn, type Term, width } from './design';

/** A column that keeps less than this share of its variance beside the model adds nothing to it. */
export const COLLINEAR = 1e-7;

interface Factorisation {
  readonly design: Design;
  readonly terms: readonly Term[];
  readonly columns: readonly DesignColumn[];
  readonly factor: Float64Array;
  readonly coordinates: Float64Array;
  readonly rss: number;
}

/** What one variable would do in a fitted model, at every flexibility. */
export class Trial {
  constructor(
    /** The greatest flexibility that was tried. */
    readonly size: number,
    private readonly first: number,
    private readonly gains: Float64Array,
    private readonly rssWithout: Float64Array,
  ) {}

  /** The residual sum of squares with the variable in the place of term t, or added if t is the number of terms. */
  rss(t: number, flexibility: number): number {
    return this.rssWithout[t] - this.gains[(t - this.first) * this.size + flexibility - 1];
  }
}

/** Answers questions about a fit's neighbours by updating its factorisation, and refits nothing. */
export class Updates {
  /** The workspace's turn in which the fit was laid out there, and the bytes that it takes. */
  private turn = -1;
  private bytes = 0;
  private knownRss: Float64Array | undefined;
  private readonly withOutcome: readonly DesignColumn[];

  constructor(private readonly fit: Factorisation) {
    this.withOutcome = [...fit.columns, fit.design.outcome];
  }

  /** The residual sum of squares without each term, and at last with all. */
  get rssWithout(): Float64Array {
    return this.knownRss ?? this.layOut();
  }

  /** Tries a variable in the place of each term from `first` to `last`, where the number of terms means an addition. */
  trial(variable: number, first = 0, last = this.fit.terms.length, mostFlexible = Infinity): Trial {
    const { design, columns } = this.fit;
    const { gram, whole, size: all } = design.basis(variable);
    const size = whole ? all : Math.min(all, mostFlexible);
    const products = design.products(this.withOutcome, variable);
    const workspace = this.workspace();
    const count = (last - first + 1) * size;
    const gains = workspace.room(count);
    const room = workspace.room((2 * (columns.length + size) + 3) * (size + 4));
    workspace.kernels.tryVariable(
      workspace.put(products),
      workspace.put(gram),
      all,
      size,
      first,
      last + 1,
      room,
      gains,
    );
    return new Trial(size, first, workspace.read(gains, count), this.rssWithout);
  }

  /**
   * What each of many columns of unit length would explain in the place of each term, and at last as an addition.
   * Takes their products with each of the fit's columns and at last the outcome. The answer lasts until the next one.
   */
  lineGains(products: readonly Float64Array[]): Float64Array[] {
    const { terms, columns } = this.fit;
    const count = products[0].length;
    const padded = 4 * Math.ceil(count / 4);
    const workspace = this.workspace();
    const matrix = workspace.room(products.length * padded);
    products.forEach((row, i) => workspace.write(matrix + 8 * i * padded, row));
    const gains = workspace.room((terms.length + 1) * padded);
    workspace.kernels.tryLines(matrix, padded, workspace.room(8 * columns.length), gains);
    return Array.from({ length: terms.length + 1 }, (_, t) =>
      workspace.view(Float64Array, gains + 8 * t * padded, count),
    );
  }

  /** Other fits use the same memory, so this one is laid out again if one has been there since. */
  private workspace(): Workspace {
    const workspace = workspaceFor('fit');
    if (workspace.turn !== this.turn) this.layOut();
    return workspace.rewind(this.bytes);
  }

  private layOut(): Float64Array {
    const { terms, columns, factor, coordinates, rss } = this.fit;
    const size = columns.length;
    const workspace = workspaceFor('fit').clear();
    const starts = workspace.allocate(Uint32Array, terms.length + 1).fill(0);
    terms.forEach((term, t) => (starts[t + 1] = starts[t] + width(term)));
    const losses = workspace.allocate(Float64Array, terms.length + 1).fill(0);
    workspace.kernels.setFit(
      workspace.put(factor),
      workspace.put(coordinates),
      size,
      starts.byteOffset,
      terms.length,
      COLLINEAR,
      workspace.room((size + 1) * size),
      losses.byteOffset,
    );
    this.turn = workspace.turn;
    this.bytes = workspace.bytesInUse;
    return (this.knownRss = losses.map((loss) => rss + loss));
  }
}
