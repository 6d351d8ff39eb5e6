// AssemblyScript. A `usize` is a byte address in the memory that ../workspace.ts lays out.
export { dot, powerSums, unitVector } from './vectors';
export { filterOrder, findTies, radixSort } from './sort';
export { evaluate, products, setTables } from './statistics';
export { roughScores, setRough } from './rough';
export { fillBins, sumByBin } from './histograms';
export { sweep } from './sweep';
export { donorDistances, nearestDonors } from './neighbours';
export { cholesky, inverse, inverseDiagonal } from './cholesky';
export { addProducts, quadraticForms } from './gram';
export { centreAndMultiply, keepNovel, placeRows, project } from './basis';
export { setFit, tryLines, tryVariable } from './updates';
export { findPlaces, placeJumps } from './jumps';
