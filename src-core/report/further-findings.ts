// Interactions and possible variables, in the same words for the window, the terminal and the report.
import type { AnalysisResult, Interaction, PossibleVariable } from '../analysis/result';
import type { Figure } from '../figures/figure';
import { countOf, listOf } from '../figures/format';
import { viewOf } from '../figures/outcomes/views';
import type { RunFigures } from '../figures/run';
import { ALL_PAIRS_UP_TO, POSSIBLE, WIDE } from '../work/constants';
import { type Block, figureBlock, heading, paragraph } from './document';

/** The shares are those of `npm run bench -- tables weak`. */
export const POSSIBLE_MEANING =
  'These fell short of confirmation, but came nearer than the rest. In simulations with weak effects, about half of such variables were real, and one table of pure noise in ten had some. They are leads for another study, and are in neither the selected model nor its table of effects.';

export function interactionMeaning({ outcome }: Pick<AnalysisResult, 'outcome'>): string {
  const { scale = 'outcome’s own' } = viewOf(outcome).methods(outcome);
  return `The effects of these variables do not add up on the ${scale} scale; on another scale they might. Each one’s own curve and effect are averages over its partner.`;
}

/** How often the refits found it too. */
export function refitsNote(
  { validation }: Pick<AnalysisResult, 'validation'>,
  { frequency }: Interaction | PossibleVariable,
  found: string,
): string {
  if (!validation || frequency === undefined) return '';
  const refits = validation.folds * validation.repeats;
  return `${found} in ${Math.round(frequency * refits)} of ${refits} refits.`;
}

/** A variable or a pair that fewer than this share of the refits found is named, but not stated as a finding. */
const RARELY = 0.5;

export const isFirm = ({ frequency = 1 }: { frequency?: number }): boolean => frequency >= RARELY;

export function pairNote(result: Pick<AnalysisResult, 'validation'>, pair: Interaction): string {
  const note = refitsNote(result, pair, 'The pair was found');
  return isFirm(pair) ? note : `${note} That is too few to rely on it.`;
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

const captioned = (figure: Figure, ...sentences: string[]) =>
  figureBlock({ ...figure, caption: sentences.filter(Boolean).join(' ') }, true);

export function interactionsSection(result: AnalysisResult, figures: RunFigures): Block[] {
  const { interactions = [] } = result;
  if (interactions.length === 0) return [];
  return [
    heading('Interactions'),
    paragraph(interactionMeaning(result)),
    ...figures.interactions.map((figure, i) =>
      captioned(
        figure,
        interactions[i].description,
        pairNote(result, interactions[i]),
        i === 0 ? figure.caption : '',
      ),
    ),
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
        refitsNote(result, possible[i], 'It was confirmed or possible'),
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
