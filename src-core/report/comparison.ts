import { comparisonFigures } from '../figures/comparison';
import { agreementTable, methodsTable } from '../figures/comparison-tables';
import type { DataTable } from '../figures/data-table';
import { listOf } from '../figures/format';
import type { KindName } from '../outcomes/outcome';
import type { Comparison, MethodName } from '../study/compare/comparison';
import { comparisonFindings, comparisonVerdict } from './comparison-findings';
import { type Block, figureBlock, heading, paragraph, tableBlock } from './document';
import { referencesIn } from './references';

const MOST_VARIABLES = 25;

/** What the ordinary regression and the lasso are, for each kind of outcome. */
const REGRESSIONS: Readonly<Record<KindName, string>> = {
  continuous: 'linear',
  binary: 'logistic',
  survival: 'Cox',
  ordinal: 'proportional-odds',
  classes: 'multinomial logistic',
  count: 'negative binomial',
};

function methodsParagraph({ folds, repeats, covariates, methods, outcome }: Comparison): string {
  const ran = (name: MethodName) => methods.some(({ method }) => method === name);
  const model = `a ${REGRESSIONS[outcome.kind]} regression`;
  return [
    `All methods were scored on the same ${repeats > 1 ? `${repeats} repeats of ` : ''}${folds}-fold cross-validation, with dropping, imputation, selection and tuning redone inside each training fold.`,
    covariates.length > 0 && `Every model included ${listOf(covariates)}.`,
    `The lasso (Tibshirani, 1996) was ${model} at the penalty with the least deviance in an inner five-fold cross-validation.`,
    ran('boosting') &&
      'Gradient boosting (Friedman, 2001), the random forest (Breiman, 2001), MARS (Friedman, 1991) and BAHSIC (Song et al., 2012) each ranked the candidates, and an inner five-fold cross-validation chose how many to keep. BAHSIC chose among seven kernels in the same way, and predicted with MARS.',
    ran('regression') &&
      `The ordinary regression was ${model} on all candidates, with each number as a straight line, and with no selection or penalty.`,
    'The implementations are those of the NVSD software.',
  ]
    .filter(Boolean)
    .join(' ');
}

export function comparisonSection(comparison: Comparison): Block[] {
  const { errors, variables } = comparisonFindings(comparison);
  const methods = methodsParagraph(comparison);
  const agreement = agreementTable(comparison, MOST_VARIABLES);
  return [
    heading('Comparison with other methods'),
    paragraph(`${comparisonVerdict(comparison)} ${errors}`),
    tableBlock(methodsTable(comparison)),
    ...comparisonFigures(comparison).map((figure) => figureBlock(figure, true)),
    paragraph(variables),
    ...(agreement ? [tableBlock(agreement)] : []),
    ...[methods, ...referencesIn(methods)].map((text) => paragraph(text, 'note')),
  ];
}

/** The whole table of variables for the spreadsheets, where the page shows only part of it. */
export function comparisonSupplements(comparison: Comparison): DataTable[] {
  const whole = comparison.variables.length > MOST_VARIABLES ? agreementTable(comparison) : undefined;
  return whole
    ? [{ ...whole, id: 'comparison-all-variables', title: 'Every variable that a method selected' }]
    : [];
}
