// The sections on acting on a risk, and on the sites.
import type { AnalysisResult } from '../analysis/result';
import { calibrationLines } from '../figures/calibration-lines';
import type { DataTable } from '../figures/data-table';
import { allThresholdsTable, decisionSamples, thresholdsTable } from '../figures/decisions';
import { viewOf } from '../figures/outcomes/views';
import type { RunFigures } from '../figures/run';
import { sitesFinding, sitesTable } from '../figures/sites';
import { type Block, figureBlock, heading, paragraph, tableBlock } from './document';

/** For the Methods. */
export function furtherChecksMethods(result: AnalysisResult): string[] {
  const { validation, test, sites } = result;
  return [
    calibrationLines((validation ?? test)?.calibration).length > 0 &&
      'The calibration slope and intercept come from logistic regressions of the outcome on the held-out log odds, the intercept with the slope fixed at 1, and have sandwich intervals.',
    decisionSamples(result).length > 0 &&
      'Sensitivity, specificity, predictive values and net benefit (Vickers and Elkin, 2006) were counted on the same predictions. The shares have Wilson intervals at the number of rows that their robust variance implies. Each interval is for one threshold, and does not allow for choosing it from the results.',
    sites !== undefined &&
      `As a check by site (${sites.column}), the whole analysis was repeated without each site${result.settings.group === undefined ? '' : ' and its patients'}, and scored on that site.`,
  ].filter((sentence) => sentence !== false);
}

export function decisionsSection(result: AnalysisResult, figures: RunFigures): Block[] {
  const { events } = viewOf(result.outcome).checks(result.outcome);
  const tables = decisionSamples(result).map(({ sample, decisions }) =>
    thresholdsTable(decisions, sample, events),
  );
  if (tables.length === 0) return [];
  const curves = [figures.decisionCurve, figures.testDecisionCurve].filter((curve) => curve !== undefined);
  return [
    heading('Acting on the risk'),
    ...tables.map(tableBlock),
    ...curves.map((curve) => figureBlock(curve, curves.length > 1)),
  ];
}

export function thresholdsSupplements(result: AnalysisResult): DataTable[] {
  return decisionSamples(result).map(({ sample, decisions }) => allThresholdsTable(decisions, sample));
}

export function sitesSection(result: AnalysisResult, figures: RunFigures): Block[] {
  const { sites } = result;
  if (!sites) return [];
  return [
    heading('Each site left out'),
    paragraph(sitesFinding(result, sites)),
    tableBlock(sitesTable(result, sites)),
    ...(figures.sites ? [figureBlock(figures.sites)] : []),
  ];
}
