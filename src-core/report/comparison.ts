import { comparisonFigures } from '../figures/comparison';
import { agreementTable, methodsTable } from '../figures/comparison-tables';
import type { DataTable } from '../figures/data-table';
import { listOf } from '../figures/format';
import type { Comparison } from '../study/compare/comparison';
import { comparisonFindings, comparisonVerdict } from './comparison-findings';
import { type Block, figureBlock, heading, paragraph, tableBlock } from './document';

const MOST_VARIABLES = 25;

function methodsParagraph({ folds, repeats, covariates }: Comparison): string {
  const adjusted = covariates.length > 0 ? ` Every model included ${listOf(covariates)}.` : '';
  return (
    `All methods were scored on the same ${repeats} repeats of ${folds}-fold cross-validation, with dropping, imputation, selection and tuning redone inside each training fold.${adjusted} ` +
    'The lasso (Tibshirani 1996) took the penalty with the least deviance in an inner five-fold cross-validation. ' +
    'Gradient boosting (Friedman 2001), the random forest (Breiman 2001), MARS (Friedman 1991) and BAHSIC (Song et al. 2012) each ranked the candidates, and an inner five-fold cross-validation chose how many to keep. ' +
    'BAHSIC chose among seven kernels in the same way, and predicted with MARS. All five are the implementations in the NVSD software.'
  );
}

export function comparisonSection(comparison: Comparison): Block[] {
  const { errors, variables } = comparisonFindings(comparison);
  const agreement = agreementTable(comparison, MOST_VARIABLES);
  return [
    heading('Comparison with other methods'),
    paragraph(`${comparisonVerdict(comparison)} ${errors}`),
    tableBlock(methodsTable(comparison)),
    ...comparisonFigures(comparison).map((figure) => figureBlock(figure, true)),
    paragraph(variables),
    ...(agreement ? [tableBlock(agreement)] : []),
    paragraph(methodsParagraph(comparison), 'note'),
  ];
}

/** The whole table of variables for the spreadsheets, where the page shows only part of it. */
export function comparisonSupplements(comparison: Comparison): DataTable[] {
  const whole = comparison.variables.length > MOST_VARIABLES ? agreementTable(comparison) : undefined;
  return whole
    ? [{ ...whole, id: 'comparison-all-variables', title: 'Every variable that a method selected' }]
    : [];
}
