// The library's `nvsd/gene-sets`. It reads files, so it stands apart from the rest, which needs no Node.
export { loadGeneSets } from './load';
