import type { Performance } from '../validation/performance';
import { InputError } from '../work/errors';
import { binary } from './binary/binary';
import { classes } from './classes/classes';
import { continuous } from './continuous/continuous';
import { count } from './count/count';
import type { KindSetting, Observed, OutcomeKind, OutcomeSettings, OutcomeSource } from './kind';
import { ordinal } from './ordinal/ordinal';
import type { HeldOutPredictions, KindName } from './outcome';
import { guessKind } from './guess';
import { survival } from './survival/survival';

const KINDS: { readonly [Kind in KindName]: OutcomeKind<Kind> } = {
  continuous,
  binary,
  survival,
  ordinal,
  classes,
  count,
};

/** The object for an outcome, a description or a model. Its methods take that same outcome or description. */
export function kindOf({ kind }: { readonly kind: KindName }): OutcomeKind {
  return KINDS[kind] as OutcomeKind;
}

const SETTING_NOUNS: Readonly<Record<KindSetting, string>> = {
  event: 'event',
  time: 'follow-up time',
  competing: 'competing events',
  censored: 'censored values',
  horizon: 'horizon',
  grades: 'order of grades',
  exposure: 'exposure',
  outcomeScale: 'choice of scale',
  threshold: 'risk threshold',
};

/** The settings that only some kinds take. */
export const KIND_SETTINGS = Object.keys(SETTING_NOUNS) as KindSetting[];

export function encodeOutcome(source: OutcomeSource, settings: OutcomeSettings) {
  const kind = kindOf({ kind: settings.outcomeKind ?? guessKind(source.outcome, settings) });
  const stray = KIND_SETTINGS.find(
    (name) => String(settings[name] ?? '') !== '' && !kind.settings.includes(name),
  );
  if (stray) {
    const given = stray === 'event' ? ` "${settings.event}"` : '';
    throw new InputError(
      `"${settings.outcome}" is analysed as ${kind.noun}, so it has no ${SETTING_NOUNS[stray]}${given}. Leave that unset, or say what kind of outcome it is${kind.settings.includes('time') ? '' : ' and, for a time to an event, which column holds the time (--time)'}.`,
    );
  }
  return kind.encode(source, settings);
}

export function scorePredictions(observed: Observed, repeats: readonly HeldOutPredictions[]): Performance {
  return kindOf(observed.outcome).score(observed, repeats);
}
