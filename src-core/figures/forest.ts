import type { EffectEstimate, Estimate } from '../analysis/estimates/types';
import type { AnalysisResult } from '../analysis/result';
import { cssFont, frameOptions, namesAxis } from './axes';
import {
  comparisonOf,
  estimatesData,
  estimatesInOrder,
  estimateText,
  isTelling,
  MEASURE_NAMES,
} from './estimates';
import { anyChart, type Figure } from './figure';
import { countOf, listOf } from './format';
import { dots, drawWhiskers, overlay, paddedRange, type Surface, tipOf, underlay } from './marks';
import { rulerFor } from './ruler';
import type { Theme } from './theme';

const MOST_LINES = 30;
/** The estimate that allows for selection stands this far under the usual one. */
const BELOW = 0.27;
/** On a narrower figure, in font sizes, the numbers are left to the table. */
const WIDE = 46;
/** The width of one of their characters, in font sizes. */
const CHARACTER = 0.56;

const labelOf = (effect: EffectEstimate) =>
  `${effect.class === undefined ? '' : `${effect.class}: `}${effect.name}, ${comparisonOf(effect)}`;

function drawNumbers({ pen, y, area, width }: Surface, texts: readonly string[], theme: Theme): void {
  if (width < WIDE * theme.fontSize) return;
  pen.font = cssFont(theme);
  pen.fillStyle = theme.text;
  pen.textAlign = 'left';
  pen.textBaseline = 'middle';
  const left = area.right + theme.fontSize;
  texts.forEach((text, line) => pen.fillText(text, left, y(line)));
}

/** Absent where there is no estimate to draw. */
export function forestFigure(result: AnalysisResult): Figure | undefined {
  const all = estimatesInOrder(result);
  const effects = all.filter((effect) => isTelling(effect, effect)).slice(0, MOST_LINES);
  if (effects.length === 0) return undefined;
  const [{ measure }] = effects;
  const [id, title] = ['forest', 'Forest plot of the adjusted effects'];
  const none = measure === 'difference' ? 0 : 1;
  const ruler = rulerFor(none === 1, Float64Array.of(1));
  const series = (pick: (effect: EffectEstimate) => Estimate | undefined, shift: number) =>
    effects.flatMap((effect, line) => {
      const shown = pick(effect);
      if (!shown) return [];
      const [x, low, high] = [shown.estimate, shown.lower, shown.upper].map(ruler.place);
      const tip = () => [labelOf(effect), estimateText(effect, effect, shown)];
      return { x, y: line + shift, at: line + shift, low, high, tip };
    });
  const usual = series((effect) => effect, 0);
  const allowing = series((effect) => effect.allowingForSelection, BELOW);
  const range = paddedRange(
    [ruler.place(none)],
    ...[...usual, ...allowing].map(({ low, high }) => [low, high]),
  );
  const longest = Math.max(...effects.map((effect) => estimateText(effect).length));
  const omitted = all.length - effects.length;

  return {
    id,
    title,
    caption: `Each line is a 95% interval, and the dashed line is no effect. ${allowing.length > 0 ? 'Squares and numbers are the usual estimates; the dots under them allow for the selection. ' : ''}An effect’s size depends on the values compared.${omitted > 0 ? ` Only in the table: ${countOf(omitted, 'comparison')}.` : ''}`,
    alt: `Forest plot of ${MEASURE_NAMES[measure].toLowerCase()}s: ${listOf(
      effects.map((effect) => `${labelOf(effect)}: ${estimateText(effect)}`),
      10,
    )}.`,
    data: estimatesData(all, id, title),
    height: (_, { fontSize }) => Math.round((effects.length * 2.1 + 7.5) * fontSize),
    config(theme) {
      const { fontSize } = theme;
      function drawLines(surface: Surface): void {
        const { pen } = surface;
        drawWhiskers(surface, usual, { colour: theme.accent, width: fontSize / 7, sideways: true });
        drawWhiskers(surface, allowing, { colour: theme.neutral, width: 1, sideways: true });
        pen.setLineDash([4, 3]);
        drawWhiskers(surface, [{ at: ruler.place(none), low: -1, high: effects.length }], {
          colour: theme.axis,
          width: 1,
        });
      }
      const names = namesAxis(theme, '', effects.map(labelOf));
      return anyChart({
        type: 'scatter',
        data: {
          datasets: [
            dots(theme, [...usual], theme.accent, 0.45, { label: 'Adjusted', pointStyle: 'rect' }),
            dots(theme, [...allowing], theme.neutral, 0.2, { label: 'Allowing for selection' }),
          ].filter(({ data }) => data.length > 0),
        },
        options: {
          ...frameOptions(theme, { legend: allowing.length > 0, tooltip: tipOf }),
          scales: {
            x: ruler.axis(theme, MEASURE_NAMES[measure], range),
            y: { ...names, max: effects.length - 0.4, reverse: true },
          },
        },
        plugins: [
          underlay('intervals', drawLines),
          {
            ...overlay('numbers', (surface) =>
              drawNumbers(
                surface,
                effects.map((effect) => estimateText(effect)),
                theme,
              ),
            ),
            beforeLayout({ options, width }) {
              (options.layout?.padding as { right: number }).right =
                (width < WIDE * fontSize ? 1 : 1.5 + CHARACTER * longest) * fontSize;
            },
          },
        ],
      });
    },
  };
}
