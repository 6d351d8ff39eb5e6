// The numbers of the method that reports state. The engine and the Methods text both take them from here.

/** The parts into which a cross-validation divides the rows. */
export const FOLDS = 5;
/** How many similar rows fill a gap. */
export const NEIGHBOURS = 10;
/** Up to this many rows, all may fill a gap; beyond that a sample does, to keep the work in proportion. */
export const ALL_ARE_DONORS = 5000;
/** How many tests the search makes of each candidate. */
export const TESTS = { refined: 3, published: 2 } as const;
/** The published method: the largest size that is cross-validated. */
export const MAX_SIZE = 10;
/** The published method: by how many standard errors some size must beat having no variable. */
export const MIN_ADVANTAGE = 1;

/** A site with fewer patients than this gets no figures of its own when it is left out. */
export const FEWEST_AT_SITE = 10;
/** Possible variables: the false discovery rate of their forward selection, and a p-value that none may exceed. */
export const POSSIBLE = { rate: 0.2, largestP: 0.25 };

/** All pairs are scanned for interactions up to so many candidates; beyond that, those with a member in the model. */
export const ALL_PAIRS_UP_TO = 200;
/** Beyond so many variables the full model has neither curves nor a forest: both would mostly fit noise. */
export const WIDE = 200;
