// Performance with each site left out in turn.
import type { AnalysisResult } from '../analysis/result';
import type { SiteCheck, SiteScore } from '../analysis/site-check';
import { kindOf } from '../outcomes/kinds';
import { FEWEST_AT_SITE } from '../work/constants';
import { type Cell, type DataTable, numberCell, numberColumns, textColumns } from './data-table';
import { type Figure, perLine } from './figure';
import { countOf, formatCount, formatNumber, formatPercent, listOf } from './format';
import { type IntervalLine, intervalPlot } from './interval-plot';
import { metricLines, metricPhrase, METRICS } from './metrics';
import { viewOf } from './outcomes/views';

type Run = Pick<AnalysisResult, 'outcome' | 'validation' | 'selected' | 'settings'>;

const ALL = 'All sites';

function skillLine({ outcome }: Run, score: SiteScore | undefined) {
  return score && metricLines(score).find(({ name }) => name === kindOf(outcome).skill.metric);
}

/** The answer, in a few sentences. */
export function sitesFinding(run: Run, { column, sites, overall }: SiteCheck): string {
  const [together, usual] = [skillLine(run, overall), skillLine(run, run.validation)];
  const stayed = sites.filter(({ selected }) => !selected).map(({ site }) => site);
  const refits = sites.length - stayed.length;
  const ranked = sites
    .flatMap(({ site, performance }) => {
      const skill = skillLine(run, performance);
      return skill ? { site, ...skill } : [];
    })
    .sort((a, b) => a.value - b.value);
  const [worst, best] = [ranked[0], ranked[ranked.length - 1]];
  const missed = run.selected
    .map(({ name }) => name)
    .filter((name) => sites.some(({ selected }) => selected?.includes(name) === false));
  return [
    refits > 0 &&
      `The whole analysis was repeated without ${stayed.length > 0 ? formatCount(refits) : 'each'} of the ${formatCount(sites.length)} sites (${column})${refits > 1 ? ' in turn' : ''}, and had to predict that site.`,
    together &&
      `That gave ${metricPhrase(together)}${usual ? `, against ${usual.text} in the cross-validation` : ''}.`,
    ranked.length > 1 && `It ran from ${worst.text} at “${worst.site}” to ${best.text} at “${best.site}”.`,
    refits > 1 &&
      run.selected.length > 0 &&
      (missed.length > 0
        ? `Without one site or another, ${listOf(missed, 6)} ${missed.length > 1 ? 'were' : 'was'} no longer selected.`
        : 'Every selected variable was selected whichever site was left out.'),
    stayed.length > 0 && `Without ${listOf(stayed)}, too few rows or events remain for an analysis.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function sitesTable(run: Run, { column, sites, overall, rowsWithoutSite }: SiteCheck): DataTable {
  const { outcome, settings } = run;
  const { skill, error } = kindOf(outcome);
  const { shares } = viewOf(outcome).checks(outcome);
  const format = (value: number) => (shares ? formatPercent(value) : formatNumber(value));
  const levels: [string, (score: SiteScore) => Cell][] = overall?.calibration
    ? [
        ['Observed', ({ calibration }) => numberCell(calibration?.meanObserved, format)],
        ['Predicted', ({ calibration }) => numberCell(calibration?.meanPredicted, format)],
      ]
    : overall?.meanError === undefined
      ? []
      : [['Mean error', ({ meanError }) => meanError]];
  function scores(score: SiteScore | undefined): Cell[] {
    const line = skillLine(run, score);
    return [
      line && { value: line.value, text: line.interval ? `${line.text} (${line.interval})` : line.text },
      numberCell(score?.[error.metric], METRICS[error.metric].format),
      ...levels.map(([, cell]) => score && cell(score)),
    ];
  }
  return {
    id: 'sites',
    title: 'Performance at each site, by a model that had not seen it',
    columns: [
      ...textColumns(column),
      ...numberColumns(
        'Rows',
        METRICS[skill.metric].label,
        METRICS[error.metric].label,
        ...levels.map(([heading]) => heading),
        'Variables',
      ),
    ],
    rows: [
      ...sites.map(({ site, rows, performance, selected }) => [
        site,
        rows,
        ...scores(performance),
        selected?.length,
      ]),
      ...(overall ? [[ALL, overall.rows, ...scores(overall), undefined]] : []),
    ],
    note: [
      'Brackets hold 95% intervals. They allow for the rows at these sites, not for how a further site may differ.',
      overall?.calibration
        ? 'Observed and predicted are for the site as a whole.'
        : levels.length > 0 && 'Mean error: predicted less observed.',
      'Variables: how many were selected without the site. A dash: the site’s rows cannot give that figure.',
      sites.some(({ selected, performance }) => selected && !performance) &&
        `A site with fewer than ${FEWEST_AT_SITE} patients counts only in the last line.`,
      rowsWithoutSite > 0 &&
        `${countOf(rowsWithoutSite, 'row names', 'rows name')} no site, and served only to fit the models.`,
      settings.adjust.includes(column) &&
        'The site is adjusted for, and the effect of one that was left out cannot be known: that of the most similar rows elsewhere stood in.',
    ]
      .filter(Boolean)
      .join(' '),
  };
}

/** Absent unless some site has a score of its own. */
export function sitesFigure(run: Run, { sites, overall }: SiteCheck): Figure | undefined {
  const { metric, chance } = kindOf(run.outcome).skill;
  const { label: quantity, format } = METRICS[metric];
  function lineOf(label: string, role: IntervalLine['role'], score: SiteScore | undefined): IntervalLine[] {
    const estimate = score?.[metric];
    if (!score || estimate === undefined) return [];
    return [
      {
        label,
        role,
        detail: countOf(score.rows, 'row'),
        estimate,
        low: estimate,
        high: estimate,
        ...score.intervals[metric],
      },
    ];
  }
  const own = sites.flatMap(({ site, performance }) => lineOf(site, 'other', performance));
  if (own.length === 0) return undefined;
  const lines = [...own, ...lineOf(ALL, 'leading', overall)];
  return intervalPlot({
    id: 'sites-plot',
    title: `${quantity} at each site left out`,
    caption:
      'Each site was predicted by an analysis of the others. Lines are 95% intervals. Further right is better, and the dashed line is no skill.',
    height: perLine(lines.length),
    unit: 'Site',
    quantity,
    axis: quantity,
    format,
    lines,
    reference: chance,
  });
}
