// Sentences of the Methods that the kinds beyond the paper share.

export const extension = (residuals: string) =>
  `The published procedure is for continuous outcomes; as an extension, the search ran on ${residuals}.`;

export const BY_LIKELIHOOD =
  'Each step was accepted on the deviance of the outcome’s own model, and a variable was kept only if its contribution held up with a sandwich estimate of its variance.';
