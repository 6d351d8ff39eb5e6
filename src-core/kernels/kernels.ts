/** The exports of assembly/index.ts, where each is described. Arrays are passed as byte addresses. */
export interface Kernels {
  dot(x: number, y: number, n: number): number;
  powerSums(x: number, n: number, sums: number): void;
  unitVector(x: number, n: number, range: number): void;
  radixSort(x: number, n: number, order: number, scratch: number): void;
  filterOrder(whole: number, rows: number, positions: number, order: number, n: number): void;
  findTies(x: number, order: number, n: number, sorted: number, ties: number): number;
  setTables(n: number, z: number, sorted: number, halfSteps: number, cosines: number, sums: number): void;
  evaluate(test: number, column: number): number;
  products(columns: number, count: number, vectors: number, vectorCount: number, results: number): void;
  sweep(
    test: number,
    columns: number,
    count: number,
    sizes: number,
    stamps: number,
    critical: number,
    moved: number,
    now: number,
    reached: number,
  ): number;
  setRough(rows: number, places: number, vectors: number, length: number, room: number): void;
  roughScores(values: number, order: number, count: number, shaped: number, scores: number): number;
  fillBins(x: number, n: number, centre: number, scale: number, bins: number, tallies: number): void;
  sumByBin(bins: number, n: number, quartet: number, sums: number): void;
  donorDistances(
    places: number,
    blocks: number,
    variables: number,
    row: number,
    known: number,
    distances: number,
  ): void;
  nearestDonors(distances: number, blocks: number, nearest: number): void;
  cholesky(a: number, size: number, tolerance: number): void;
  inverse(l: number, size: number, room: number): void;
  inverseDiagonal(l: number, size: number, room: number, diagonal: number): void;
  addProducts(
    xs: number,
    xCount: number,
    ys: number,
    yCount: number,
    length: number,
    totals: number,
    single: boolean,
  ): void;
  quadraticForms(l: number, size: number, vectors: number, count: number, forms: number): void;
  placeRows(x: number, n: number, knots: number, count: number, cell: number, fraction: number): void;
  centreAndMultiply(
    cell: number,
    fraction: number,
    n: number,
    functions: number,
    size: number,
    knots: number,
    room: number,
    gram: number,
  ): void;
  keepNovel(
    functions: number,
    size: number,
    knots: number,
    gram: number,
    share: number,
    most: number,
    room: number,
    kept: number,
  ): number;
  project(
    cell: number,
    fraction: number,
    v: number,
    n: number,
    functions: number,
    size: number,
    knots: number,
    room: number,
    products: number,
  ): void;
  setFit(
    l: number,
    outcome: number,
    size: number,
    starts: number,
    termCount: number,
    tolerance: number,
    room: number,
    losses: number,
  ): void;
  tryVariable(
    products: number,
    gram: number,
    all: number,
    size: number,
    first: number,
    end: number,
    room: number,
    gains: number,
  ): void;
  tryLines(products: number, count: number, room: number, gains: number): void;
  findPlaces(
    order: number,
    values: number,
    x: number,
    y: number,
    n: number,
    spacing: number,
    fewestRows: number,
    room: number,
  ): void;
  placeJumps(taken: number, jumps: number, sloped: boolean, rowsBelow: number): number;
}
