// The form for one patient, with all its words: the window shows it, and the exported calculator holds it.
import type { PatientField, PatientModel, RowPredictor } from '../analysis/prediction/patient';
import { additiveOf, heldOutPerformance, uncertaintyOf } from '../analysis/prediction/uncertainty';
import type { AnalysisResult } from '../analysis/result';
import { usingModel } from '../analysis/rows';
import { observedOf } from '../figures/model/printed-model';
import { countOf } from '../figures/format';
import { outcomeSubject, outcomeWords, viewOf } from '../figures/outcomes/views';
import { extent } from '../math/vectors';
import type { AdditiveModel } from '../models/additive/additive';
import { predictionLimits, predictModel } from '../models/model';
import { countCategories } from '../outcomes/categories';
import { kindOf } from '../outcomes/kinds';
import { isGrave } from '../outcomes/question/cautions';
import type { Variable } from '../prepare/dataset';
import { labelled } from '../steps/labels';
import { InputError } from '../work/errors';
import { performanceSentence } from './headline';

export interface PatientForm extends PatientModel {
  /** Completes "Predict …". */
  readonly prediction: string;
  /** Before the estimate. */
  readonly label: string;
  readonly probability: boolean;
  readonly classes?: readonly string[];
  /** The estimate is the probability of the likeliest class. */
  readonly followsClass: boolean;
  readonly exposure?: string;
}

/** Plain data. It holds no row. */
export interface Calculator {
  readonly title: string;
  readonly form: PatientForm;
  readonly model: AdditiveModel;
  /** Predictions are held within these. */
  readonly limits?: readonly [number, number];
  readonly warning: string;
  readonly about: readonly string[];
  readonly cautions: readonly string[];
}

export const FOR_RESEARCH =
  'For research only. This is not a medical device, and no decision about a patient should rest on it.';

/** They quote rows, or are about the search and not the model. */
const NOT_FOR_CALCULATOR = new Set(['data-steps', 'dropped-for-missing', 'max-variables']);

function fieldOf(variable: Variable): PatientField {
  const { name, levels } = variable;
  const observed = observedOf(variable).sort();
  const [min, max] = extent(observed);
  const twoValued = min < max && observed.every((value) => value === min || value === max);
  if (!levels) return { name, twoValued, min, max, typical: observed[observed.length >> 1] };
  const counts = countCategories(observed, levels.length);
  return { name, levels, min, max, typical: counts.indexOf(Math.max(...counts)) };
}

/** The run as if it had no full model, so that no performance of that one is claimed for this one. */
function selectedModelOf(run: AnalysisResult): AnalysisResult {
  const result = usingModel(run, 'selected');
  const { validation, test, fullModel: _, ...rest } = result;
  return {
    ...rest,
    validation: validation && { ...validation, ...heldOutPerformance(result) },
    test: run.settings.model === 'full' ? undefined : test,
  };
}

/** For the model of the selected variables. */
export function patientForm(named: AnalysisResult): PatientForm {
  const result = labelled(selectedModelOf(named));
  const { outcome } = result;
  const kind = kindOf(outcome);
  const { label, probability } = viewOf(outcome).scale(outcome);
  return {
    outcome: { kind: outcome.kind, ...('scale' in outcome && outcome.scale === 'log' && { scale: 'log' }) },
    fields: result.rows.variables.map(fieldOf),
    uncertainty: uncertaintyOf(result),
    prediction: outcomeWords(result).prediction,
    // The curves show a rate, which the form multiplies out.
    label: outcome.exposure === undefined ? label : `Expected ${outcome.name}`,
    probability,
    classes: kind.categories(outcome),
    followsClass: kind.quantities(outcome).length > 1,
    exposure: outcome.exposure,
  };
}

export const predictorOf =
  ({ model }: Pick<AnalysisResult, 'model'>): RowPredictor =>
  (columns, rows) =>
    predictModel(model, columns, rows);

/** Only an additive model: a forest or a support vector machine is made of the patients' own values. */
export const hasCalculator = ({ model, rows }: AnalysisResult) =>
  rows.variables.length > 0 && additiveOf(model) !== undefined;

function validatedBy({ validation, test }: AnalysisResult): string[] {
  return [
    ...(validation
      ? [
          `It was validated by ${validation.folds}-fold cross-validation, ${validation.repeats > 1 ? `repeated ${validation.repeats} times, ` : ''}with the selection of variables done anew in each fold.`,
        ]
      : []),
    ...(test ? [] : ['It has not been tried on patients from another source.']),
  ];
}

export function calculatorOf(named: AnalysisResult, title = ''): Calculator {
  const model = additiveOf(named.model);
  if (!model || !hasCalculator(named)) {
    throw new InputError(
      named.rows.variables.length === 0
        ? 'This run selected no variable, so there is nothing to calculate from.'
        : 'A calculator needs the additive model: other models can hold patients’ values. Run the analysis again with it.',
    );
  }
  const result = labelled(selectedModelOf(named));
  const { flow, version } = result;
  const { population } = outcomeWords(result);
  const patients = flow.groups === undefined ? '' : ` from ${countOf(flow.groups, 'patient')}`;
  return {
    title: title.trim() || `Calculator for ${outcomeSubject(result)}`,
    form: patientForm(named),
    model,
    ...('range' in named.model && { limits: predictionLimits(named.model) }),
    warning: [FOR_RESEARCH, ...result.cautions.filter(isGrave).map(({ message }) => message)].join(' '),
    about: [
      `The model was made with NVSD ${version} from ${countOf(flow.rowsAnalysed, 'row')}${patients} and ${countOf(flow.candidates, 'candidate variable')}${population ? `; ${population}` : ''}.`,
      [...validatedBy(result), performanceSentence(result)].join(' '),
      'This file holds the model, and each variable’s range and median. It holds no patient’s row, and sends nothing anywhere.',
    ],
    cautions: result.cautions.flatMap((caution) =>
      isGrave(caution) || NOT_FOR_CALCULATOR.has(caution.code) ? [] : caution.message,
    ),
  };
}
