import type { Performance } from '../validation/performance';
import { binary } from './binary/binary';
import { continuous } from './continuous/continuous';
import type { Observed, OutcomeKind, OutcomeSettings, OutcomeSource } from './kind';
import type { HeldOutPredictions, KindName } from './outcome';
import { guessKind } from './guess';

const KINDS: { readonly [Kind in KindName]: OutcomeKind<Kind> } = { continuous, binary };

/** The object for an outcome, a description or a model. Its methods take that same outcome or description. */
export function kindOf({ kind }: { readonly kind: KindName }): OutcomeKind {
  return KINDS[kind] as OutcomeKind;
}

export function encodeOutcome(source: OutcomeSource, settings: OutcomeSettings) {
  return kindOf({ kind: guessKind(source.outcome) }).encode(source, settings);
}

export function scorePredictions(observed: Observed, repeats: readonly HeldOutPredictions[]): Performance {
  return kindOf(observed.outcome).score(observed, repeats);
}
