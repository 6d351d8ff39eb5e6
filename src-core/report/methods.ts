// The Methods. Each sentence describes code that ran in this analysis, and is left out where it did not.
import type { AnalysisResult, OutcomeDescription } from '../analysis/result';
import { countOf, formatCount, listOf } from '../figures/format';
import { outcomeWords, viewOf } from '../figures/outcomes/views';
import { ALL_ARE_DONORS, FOLDS, MAX_SIZE, MIN_ADVANTAGE, NEIGHBOURS, TESTS } from '../work/constants';
import { exactPercent, imputedCount } from './data';
import { type Block, heading, paragraph } from './document';
import { furtherChecksMethods } from './further-checks';
import { fullModelMethods, furtherSearches } from './further-findings';
import { referencesIn } from './references';
import { pathWasSampled } from './search';
import { stepSentences } from './steps';

type Sentences = (string | false | undefined)[];

const NUMBER_WORDS = 'no one two three four five six seven eight nine ten'.split(' ');
const inWords = (count: number) => NUMBER_WORDS[count] ?? formatCount(count);
const wordsFor = (outcome: OutcomeDescription) => viewOf(outcome).methods(outcome);
const were = (count: number) => (count === 1 ? 'was' : 'were');

function sample({ flow, outcome, settings }: AnalysisResult): Sentences {
  const lost = flow.rowsRead - flow.rowsAnalysed;
  const lacking = [
    flow.rowsWithoutOutcome > 0 ? 'the outcome' : [],
    flow.rowsWithoutGroup > 0 ? 'a patient identifier' : [],
  ].flat();
  const patients = flow.groups === undefined ? '' : ` from ${countOf(flow.groups, 'patient')}`;
  const { contrast, subject = outcome.name } = outcomeWords({ flow, outcome });
  const coding = contrast ? ` (${contrast})` : '';
  const dropped = (reason: string) => flow.dropped.filter((column) => column.reason === reason).length;
  const [sparse, constant] = [dropped('missing'), dropped('constant')];
  const removed = [
    sparse > 0
      ? `${countOf(sparse, 'variable')} with ${settings.maxMissing > 0 ? `more than ${exactPercent(settings.maxMissing)} of values` : 'values'} missing`
      : [],
    constant > 0 ? countOf(constant, 'constant variable') : [],
  ].flat();
  const gaps = imputedCount(flow);
  return [
    `We analysed ${countOf(flow.rowsAnalysed, 'observation')}${patients}${lost > 0 ? `, after excluding ${formatCount(lost)} that lacked ${lacking.join(' or ')}` : ''}.`,
    `The outcome was ${subject}${coding}, and there ${were(flow.candidates)} ${countOf(flow.candidates, 'candidate predictor')}${removed.length > 0 ? ` after removal of ${listOf(removed)}` : ''}.`,
    wordsFor(outcome).sample,
    gaps > 0 &&
      `For selection, curves and prediction, missing predictor values (${formatCount(gaps)} in ${countOf(flow.imputed.length, 'variable')}) were singly imputed from the ${inWords(NEIGHBOURS)} nearest observations${flow.rowsAnalysed > ALL_ARE_DONORS ? ' of a random subsample,' : ''} on the standardised predictors, without use of the outcome.`,
  ];
}

function search(result: AnalysisResult): Sentences {
  const { settings, version, outcome, covariates, flow, pathRows } = result;
  const { method, seed } = settings;
  const names = listOf(covariates.map(({ name }) => name));
  return [
    `Variables were selected by nonlinear forward stagewise selection (Yu, 2018) in NVSD ${version} (seed ${seed}), using ${method === 'refined' ? 'its refined method, an extension that is specific to this software and is not part of the published procedure' : 'the published method'}.`,
    wordsFor(outcome).search,
    covariates.length > 0 &&
      `All models included ${names}, and the search started from the residuals of an additive model of ${covariates.length > 1 ? 'these covariates' : 'this covariate'}.`,
    flow.groups !== undefined &&
      'To keep observations independent, the search used one randomly chosen observation per patient.',
    pathWasSampled(result) &&
      `The search ran on a random sample of ${countOf(pathRows, flow.groups === undefined ? 'observation' : 'patient')}; all later steps used all the data.`,
    result.pathCandidates !== undefined &&
      `The search was confined to the ${countOf(result.pathCandidates, 'candidate')} that a first screen ranked highest, chosen anew in each training set; every candidate was screened again against the residuals of the later steps.`,
  ];
}

function searchSteps({ settings }: AnalysisResult): Sentences {
  const { method, roughening, stepSize, alpha, maxVariables } = settings;
  const tests =
    method === 'refined'
      ? 'for linear correlation, for dependence of any shape by the distance based on conditional ordered list (DCOL), and for a smooth trend in its ranks'
      : 'for linear correlation and for dependence of any shape by the distance based on conditional ordered list (DCOL)';
  return [
    `At each step, the search tests every candidate ${tests}; the null distribution of DCOL is approximated from its exact permutation moments, with ties averaged over their orderings.`,
    `It then removes from the outcome a small part of the effect of the candidate with the smallest p-value (${roughening === 'dcol' ? 'DCOL' : 'smoothing-spline'} roughening, step size ${stepSize}).`,
    `The search was set to stop when that p-value, multiplied by ${inWords(TESTS[method])} for the number of tests, exceeded ${alpha}, or before more than ${countOf(maxVariables, 'variable')} had entered; these p-values guided the search and were not interpreted as confirmatory tests.`,
  ];
}

function choice(result: AnalysisResult): Sentences {
  const { settings, path, flow, outcome } = result;
  if (path.entered.length + result.selected.length === 0 && !pathWasSampled(result))
    return ['No variable entered, so none was selected.'];
  if (settings.method === 'published') {
    return [
      `The number of variables kept, from none to the first ${inWords(Math.min(path.entered.length, MAX_SIZE))} in order of entry, was that with the lowest error in ${inWords(FOLDS)}-fold cross-validation, with the search repeated within each fold; none was kept unless some number improved on the model without them by more than ${inWords(MIN_ADVANTAGE)} standard error.`,
    ];
  }
  return [
    `Variables that entered were then confirmed by a stepwise search for the additive spline model that minimised a modified extended Bayesian information criterion (Chen and Chen, 2008)${flow.groups === undefined ? '' : ' on all observations, with the sample size reduced for clustering'}, and the residuals of that model were screened repeatedly for further candidates.`,
    wordsFor(outcome).check,
    flow.imputed.length > 0 &&
      'Where the model included imputed values, each variable also had to hold up in the complete cases, provided there were enough of them.',
  ];
}

function models({ settings, outcome, selected, covariates, flow }: AnalysisResult): Sentences {
  if (selected.length + covariates.length === 0) return [];
  const { model: additive, scale, assumption } = wordsFor(outcome);
  const predictor = {
    additive: 'the same model',
    mars: 'multivariate adaptive regression splines (MARS)',
    forest: 'a random forest',
    full: 'the full model described below',
    svm: 'a support vector machine with a radial kernel',
  }[settings.model];
  return [
    `Curves were estimated from ${additive}, with smoothness chosen by restricted maximum likelihood (Wood and Fasiolo, 2017) and jumps allowed; predictions came from ${predictor}.`,
    assumption && `${assumption}.`,
    `The pointwise 95% bands do not allow for ${flow.imputed.length > 0 ? 'imputation or ' : ''}the selection of variables.`,
    selected.length + covariates.length > 1 &&
      `Each variable’s share of the explained variance${scale ? `, on the ${scale} scale,` : ''} was averaged over orders of entry into the additive model.`,
  ];
}

function estimates({ effects = [], selected, flow }: AnalysisResult): Sentences {
  if (effects.length === 0) return [];
  return [
    'For the table of effects, that model was refitted with a straight line for each variable that showed no clear bend, penalised splines for the others, and no other shrinkage; unadjusted effects came from each variable alone, in the same form.',
    `Intervals are Wald intervals${flow.groups === undefined ? '' : ' with a sandwich variance over patients'}, and take the form of each curve as given.`,
    selected.length > 0 &&
      'To allow for selection, each estimate’s z statistic was treated as normal and truncated at the threshold that the variable had to pass (Zhong and Prentice, 2008); we give the conditional maximum likelihood estimate, the conditional limit on the side of no effect, and the usual limit on the other.',
  ];
}

function multipleImputation({ imputations }: AnalysisResult): Sentences {
  if (!imputations) return [];
  return [
    `For that table, missing values of the model’s variables were imputed ${imputations.count} times by chained equations with predictive mean matching (van Buuren and Groothuis-Oudshoorn, 2011), from the model’s other variables and the outcome, on the assumption that they are missing at random.`,
    `Estimates were pooled by Rubin’s rules (Rubin, 1987); ${countOf(imputations.completeRows, 'observation')} had no missing value in these variables.`,
  ];
}

function validation(result: AnalysisResult): Sentences {
  const { validation: done, test, outcome, flow, selected } = result;
  const { strata, measures } = wordsFor(outcome);
  const design = [
    strata ? `stratified by ${strata}` : [],
    flow.groups === undefined ? [] : 'keeping each patient’s observations together',
  ].flat();
  const repeated = done !== undefined && done.repeats > 1;
  const units = flow.groups === undefined ? 'observations' : 'patients';
  const refits = done ? done.folds * done.repeats : 0;
  return [
    done
      ? `Predictive performance was estimated by ${inWords(done.folds)}-fold cross-validation${repeated ? ` repeated ${inWords(done.repeats)} times` : ''}${design.length > 0 ? ` (${design.join(', ')})` : ''}, with all preparation, selection and fitting redone within each training set, and is reported as ${measures}.`
      : 'The analysis was not cross-validated as a whole.',
    done &&
      (repeated
        ? `Approximate 95% intervals combine the sampling variance over ${units} with ${inWords(done.folds)} times the variance between repeats, since each repeat averages that many models.`
        : `Approximate 95% intervals reflect the sampling variance over ${units}.`),
    done &&
      selected.length > 0 &&
      `Stability is the percentage of these ${refits} refits that selected a variable.`,
    test &&
      `The final model was ${done ? 'also ' : ''}evaluated, without refitting, in a separate set of ${countOf(test.rows, 'observation')}.`,
  ];
}

/** Under each heading, its paragraphs; and of each paragraph, its parts. */
const OUTLINE: Readonly<Record<string, readonly (readonly ((result: AnalysisResult) => Sentences)[])[]>> = {
  Data: [[stepSentences, sample]],
  Selection: [[search], [searchSteps], [choice], [furtherSearches]],
  Estimation: [[models], [estimates], [multipleImputation]],
  Validation: [[validation], [fullModelMethods], [furtherChecksMethods]],
};

export function methodsSection(result: AnalysisResult): Block[] {
  const parts = Object.entries(OUTLINE).map(([title, paragraphs]) => ({
    title,
    texts: paragraphs
      .map((own) =>
        own
          .flatMap((part) => part(result))
          .filter(Boolean)
          .join(' '),
      )
      .filter(Boolean),
  }));
  return [
    heading('Methods'),
    ...parts.flatMap(({ title, texts }) =>
      texts.length > 0 ? [heading(title, 2), ...texts.map((text) => paragraph(text))] : [],
    ),
    heading('References', 2),
    ...referencesIn(parts.flatMap(({ texts }) => texts).join(' ')).map((reference) =>
      paragraph(reference, 'note'),
    ),
  ];
}
