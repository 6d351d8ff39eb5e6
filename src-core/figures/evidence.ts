import type { AnalysisResult, Candidate } from '../analysis/result';
import { frameOptions, numberAxis } from './axes';
import { type DataTable, numberColumns, textColumns } from './data-table';
import { FATE_LABELS, fateOf } from './fates';
import { anyChart, type Figure, proportional } from './figure';
import { countOf, formatLogP, listOf } from './format';
import { drawPointLabels } from './labels';
import { diagonal, dots, type Mark, once, overlay, rowDots, tipOf } from './marks';

/** Of candidates that fall on one spot of a grid this fine, a few are enough to draw. */
const GRID = 120;
const MOST_PER_SPOT = 3;

/** So few are drawn solid. */
const FEW = 100;

/** Of the stand-ins and the variables that only entered, the strongest few are named too. */
const MOST_ALSO_NAMED = 5;

type Possible = AnalysisResult['possible'];

const strength = (logP: number) => Math.max(0, -logP / Math.LN10);

function thinned(marks: readonly Mark[], right: number, top: number): Mark[] {
  const counts = new Uint8Array((GRID + 1) ** 2);
  return marks.filter(({ x, y }) => {
    const spot = Math.floor((y / top) * GRID) * (GRID + 1) + Math.floor((x / right) * GRID);
    return counts[spot] < MOST_PER_SPOT && ++counts[spot] > 0;
  });
}

function candidateTable(id: string, candidates: readonly Candidate[], possible: Possible): DataTable {
  const log10 = (logP?: number) => (logP === undefined ? undefined : logP / Math.LN10);
  return {
    id,
    title: 'Evidence for each candidate alone',
    columns: [
      ...textColumns('Variable', 'Status'),
      ...numberColumns(
        'Correlation',
        'DCOL share explained',
        'Linear p (log10)',
        'DCOL p (log10)',
        'Smooth p (log10)',
        'Share of refits',
      ),
    ],
    rows: candidates.map(
      ({ name, status, correlation, explained, logPLinear, logPDcol, logPSmooth, frequency }) => [
        name,
        FATE_LABELS[fateOf({ possible }, { name, status })],
        correlation,
        explained,
        log10(logPLinear),
        log10(logPDcol),
        log10(logPSmooth),
        frequency,
      ],
    ),
    note: 'The p-values are not corrected for the number of candidates, and are not confirmatory tests.',
  };
}

export function evidenceFigure(candidates: readonly Candidate[], possible?: Possible): Figure {
  const id = 'evidence';
  const untested = candidates.filter(({ logPLinear }) => logPLinear === undefined).length;
  const beyond = candidates.filter(
    ({ status, logPDcol, logPLinear = -Infinity }) => status === 'selected' && logPDcol < logPLinear,
  );
  const plotted = once(() => {
    // A variable without a linear test stands on the axis.
    const marks = candidates.map(({ name, status, logPLinear, logPDcol }) => ({
      name,
      status,
      x: strength(logPLinear ?? 0),
      y: strength(logPDcol),
      tip: () => [
        name,
        FATE_LABELS[fateOf({ possible }, { name, status })],
        logPLinear === undefined ? 'No linear test' : `Linear p-value ${formatLogP(logPLinear)}`,
        `DCOL p-value ${formatLogP(logPDcol)}`,
      ],
    }));
    const reach = (axis: 'x' | 'y') => 1.08 * marks.reduce((most, mark) => Math.max(most, mark[axis]), 3);
    const [right, top] = [reach('x'), reach('y')];
    const having = (...statuses: Candidate['status'][]) =>
      marks.filter(({ status }) => statuses.includes(status));
    const others = thinned(having('entered', 'other'), right, top);
    const alsoNamed = having('stand-in', 'entered').slice(0, MOST_ALSO_NAMED);
    return { right, top, selected: having('selected'), standIns: having('stand-in'), others, alsoNamed };
  });

  return {
    id,
    title: 'Straight-line against any-shape evidence',
    caption: `Each mark is one candidate, taken alone. Above the dashed line, the test for a relation of any shape (DCOL) finds more than the test for a straight line. The p-values rank the candidates and are not confirmatory tests.${untested > 0 ? ' Variables with three or more categories have no straight-line test and stand at 0.' : ''}`,
    alt: `Scatter plot of linear and DCOL evidence for ${countOf(candidates.length, 'candidate')}.${
      beyond.length > 0
        ? ` Selected variables with stronger DCOL than linear evidence: ${listOf(
            beyond.map(({ name }) => name),
            10,
          )}.`
        : ''
    }`,
    get data() {
      return candidateTable(id, candidates, possible);
    },
    height: proportional(0.7),
    config(theme) {
      const { right, top, selected, standIns, others, alsoNamed } = plotted();
      const labels = [...selected, ...alsoNamed].map(({ name, status, x, y }) => ({
        text: name,
        x,
        y,
        colour: status === 'selected' ? theme.text : theme.mutedText,
      }));
      return anyChart({
        type: 'scatter',
        data: {
          datasets: [
            dots(theme, [...selected], theme.accent, 0.38, { label: 'Selected', pointStyle: 'rectRot' }),
            dots(theme, [...standIns], theme.contrast, 0.32, { label: 'Stand-in', pointStyle: 'triangle' }),
            others.length > FEW
              ? rowDots(theme, [...others], { label: 'Other' })
              : dots(theme, [...others], theme.axis, 0.25, { label: 'Other' }),
            diagonal(theme, 0, Math.min(right, top)),
          ].filter(({ data }) => data.length > 0),
        },
        options: {
          ...frameOptions(theme, { legend: selected.length > 0, tooltip: tipOf }),
          scales: {
            x: numberAxis(theme, 'Straight-line evidence (−log₁₀ p)', { min: -0.03 * right, max: right }),
            y: numberAxis(theme, 'DCOL evidence (−log₁₀ p)', { min: -0.03 * top, max: top }),
          },
        },
        plugins: [
          overlay('names', (surface) =>
            drawPointLabels(
              surface,
              labels,
              others.length > FEW ? standIns : [...standIns, ...others],
              theme,
            ),
          ),
        ],
      });
    },
  };
}
