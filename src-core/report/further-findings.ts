// Interactions and possible variables, in the same words for the window, the terminal and the report.
import type { AnalysisResult, Effect, Interaction, PossibleVariable } from '../analysis/result';
import type { Figure } from '../figures/figure';
import { countOf, listOf } from '../figures/format';
import { viewOf } from '../figures/outcomes/views';
import type { RunFigures } from '../figures/run';
import { ALL_PAIRS_UP_TO, POSSIBLE, WIDE } from '../work/constants';
import { type Block, figureBlock, heading, paragraph } from './document';

/** The shares are those of `npm run bench -- tables weak`. */
export const POSSIBLE_MEANING =
  'These fell short of confirmation, but came nearer than the rest. In simulations with weak effects, about half of such variables were real, and one table of pure noise in ten had some. They are leads for another study, and are in neither the selected model nor its table of effects. Refits share most of their rows, so their agreement confirms nothing.';

export function interactionMeaning({ outcome }: Pick<AnalysisResult, 'outcome'>): string {
  const { scale = 'outcome’s own' } = viewOf(outcome).methods(outcome);
  return `The effects of these variables do not add up on the ${scale} scale; on another scale they might. Each one’s own curve and effect are averages over its partner.`;
}

type Validated = Pick<AnalysisResult, 'validation'>;

const refitsOf = ({ validation }: Validated) => (validation ? validation.folds * validation.repeats : 0);

/** The two counts stand apart: their sum would read as a stability, and be near 100% for a mere lead. */
export function possibleNote(
  result: Validated & Pick<AnalysisResult, 'candidates'>,
  { name, frequency }: PossibleVariable,
): string {
  const refits = refitsOf(result);
  if (refits === 0 || frequency === undefined) return '';
  const selected = Math.round((result.candidates.find((own) => own.name === name)?.frequency ?? 0) * refits);
  const possible = Math.round(frequency * refits) - selected;
  return `Of ${refits} refits, ${selected || 'none'} selected it, and ${possible || 'none'} called it only possible.`;
}

/** A variable or a pair that fewer than this share of the refits found is named, but not stated as a finding. */
const RARELY = 0.5;

export const isFirm = ({ frequency = 1 }: { frequency?: number }): boolean => frequency >= RARELY;

/** How often the refits found a pair: a `warning` to read before its description, or a `note` after it. */
export function pairStability(result: Validated, pair: Interaction): { warning?: string; note?: string } {
  const refits = refitsOf(result);
  if (refits === 0 || pair.frequency === undefined) return {};
  const count = Math.round(pair.frequency * refits);
  return isFirm(pair)
    ? { note: `The pair was found in ${count} of ${refits} refits.` }
    : {
        warning: `Do not rely on this pair: ${count > 0 ? `only ${count}` : 'none'} of ${refits} refits found it.`,
      };
}

/** A variable's sentences are written before the validation, and so name each of its partners as a fact. */
export function descriptionOf(
  { interactions = [] }: Pick<AnalysisResult, 'interactions'>,
  { name, description }: Pick<Effect, 'name' | 'description'>,
): string {
  const doubtful = interactions
    .filter((pair) => !isFirm(pair) && pair.variables.includes(name))
    .flatMap(({ variables }) => variables.filter((other) => other !== name));
  if (doubtful.length === 0) return description;
  return `${description} Most refits did not find the interaction${doubtful.length > 1 ? 's' : ''} with ${listOf(doubtful)}.`;
}

/** For a summary, which has no room for the count of refits beside each pair. */
export function interactionSentences({ interactions = [] }: Pick<AnalysisResult, 'interactions'>): string[] {
  return interactions.map((pair) =>
    isFirm(pair)
      ? pair.description
      : `The model also has an interaction of ${listOf(pair.variables)}, but most refits did not find it.`,
  );
}

export function possibleSentence({ possible = [] }: Pick<AnalysisResult, 'possible'>): string | undefined {
  if (possible.length === 0) return undefined;
  return `Possibly related, but not confirmed: ${listOf(
    possible.map(({ name }) => name),
    5,
  )}.`;
}

const captioned = (figure: Figure, ...sentences: (string | undefined)[]) =>
  figureBlock({ ...figure, caption: sentences.filter(Boolean).join(' ') }, true);

export function interactionsSection(result: AnalysisResult, figures: RunFigures): Block[] {
  const { interactions = [] } = result;
  if (interactions.length === 0) return [];
  return [
    heading('Interactions'),
    paragraph(interactionMeaning(result)),
    ...figures.interactions.map((figure, i) => {
      const { warning, note } = pairStability(result, interactions[i]);
      return captioned(figure, warning, interactions[i].description, note, i === 0 ? figure.caption : '');
    }),
  ];
}

export function possibleSection(result: AnalysisResult, figures: RunFigures): Block[] {
  const { possible = [] } = result;
  if (possible.length === 0) return [];
  return [
    heading('Possible variables'),
    paragraph(POSSIBLE_MEANING),
    ...figures.possible.map((figure, i) =>
      captioned(
        figure,
        possible[i].description,
        possibleNote(result, possible[i]),
        i === 0 ? figure.caption : '',
      ),
    ),
  ];
}

/** For the Methods. */
export function furtherSearches({ interactions, possible, flow }: AnalysisResult): (string | undefined)[] {
  const pairs =
    flow.candidates <= ALL_PAIRS_UP_TO
      ? 'all pairs of variables'
      : 'each variable of the model paired with every candidate';
  return [
    interactions &&
      `The residuals were then scanned for interactions among ${pairs}; a pair was kept if, with both members allowed to curve, products of their ranks (as polynomials or a step) paid the criterion’s price for the search among pairs, and ${interactions.length > 0 ? countOf(interactions.length, 'pair') : 'none'} did.`,
    possible &&
      `Further candidates were called possible by forward selection with the adaptive false discovery rate (Benjamini and Gavrilov, 2009), at q = ${POSSIBLE.rate} and p at most ${POSSIBLE.largestP}, each tested as a line and as a curve.`,
  ];
}

export function fullModelMethods({ fullModel }: AnalysisResult): (string | undefined)[] {
  if (!fullModel) return [];
  const narrow = fullModel.variables <= WIDE;
  return [
    `A full model of all candidates combined a ridge regression${narrow ? ' on lines and smooth functions of the ranks' : ''}${narrow ? ',' : ' and'} the additive model of the selected variables with a ridge regression of its residuals${narrow ? ', and a random forest' : ''}, with weights chosen by stacking (Wolpert, 1992) within the training rows; gaps were filled with a typical value.`,
    fullModel.difference &&
      'It was validated on the same folds, and the two models were compared by their paired errors.',
  ];
}
