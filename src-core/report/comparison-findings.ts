// What a comparison shows, in the same words for the window, the command line and the report.
import { errorMetric, type Standing, standingOf } from '../figures/comparison-tables';
import { capitalised, countOf, formatCount, formatPercent, listOf } from '../figures/format';
import { METRICS } from '../figures/metrics';
import { kindOf } from '../outcomes/kinds';
import {
  type Comparison,
  METHOD_LABELS,
  type MethodName,
  type MethodResult,
  selecting,
} from '../study/compare/comparison';

const IN_PROSE: Partial<Record<MethodName, string>> = {
  lasso: 'the lasso',
  boosting: 'gradient boosting',
  forest: 'the random forest',
  regression: 'the ordinary regression',
};
const MOST_NAMES = 8;

/** As they are called within a sentence. */
export function methodsInProse(methods: readonly MethodName[]): string {
  return listOf(methods.map((method) => IN_PROSE[method] ?? METHOD_LABELS[method]));
}

const named = (methods: readonly MethodResult[]) => methodsInProse(methods.map(({ method }) => method));

function rivalsThatAre({ methods }: Comparison, standing: Standing): MethodResult[] {
  return methods.filter(({ difference }) => difference && standingOf(difference) === standing);
}

const hasSkill = ({ methods }: Comparison) => methods.some(({ beatsBaseline }) => beatsBaseline);

/** An error can miss what a ranking shows: a Brier score looks at one horizon, and C at all of follow-up. */
function betterThanChance({ methods, outcome, covariates }: Comparison): MethodResult[] {
  const { metric, chance } = kindOf(outcome).skill;
  return covariates.length > 0
    ? []
    : methods.filter(({ performance }) => (performance.intervals[metric]?.low ?? chance) > chance);
}

/** The answer in one sentence. A rival's win always comes first. */
export function comparisonVerdict(comparison: Comparison): string {
  const { outcome, covariates } = comparison;
  if (!hasSkill(comparison)) {
    const baseline = covariates.length > 0 ? `${listOf(covariates, 3)} alone` : 'a model with no variables';
    if (betterThanChance(comparison).length > 0)
      return `No method had a clearly lower ${METRICS[errorMetric(comparison)].label} than ${baseline}.`;
    return `No method predicted ${outcome.name} clearly better than ${baseline}.`;
  }
  const [better, worse] = [rivalsThatAre(comparison, 'better'), rivalsThatAre(comparison, 'worse')];
  if (better.length > 0) return `${capitalised(named(better))} predicted ${outcome.name} better than NVSD.`;
  if (worse.length === comparison.methods.length - 1) {
    return `NVSD predicted ${outcome.name} better than ${worse.length > 2 ? 'every other method' : named(worse)}.`;
  }
  return `No other method predicted ${outcome.name} clearly better than NVSD.`;
}

function standings(comparison: Comparison): string {
  const metric = errorMetric(comparison);
  const errorOf = ({ performance }: MethodResult) => performance[metric] ?? 0;
  const [nvsd] = comparison.methods;
  const [better, worse, unclear] = (['better', 'worse', 'unclear'] as const).map((standing) =>
    rivalsThatAre(comparison, standing),
  );
  const sentences = [];
  const best = (better.length > 0 ? better : comparison.methods).reduce((least, other) =>
    errorOf(other) < errorOf(least) ? other : least,
  );
  if (best !== nvsd) {
    const saving = formatPercent(1 - errorOf(best) / errorOf(nvsd), 1);
    const doubt = better.length > 0 ? '' : ', which may be chance';
    sentences.push(
      `The ${METRICS[metric].label} of ${named([best])} was ${saving} lower than that of NVSD${doubt}.`,
    );
  }
  if (worse.length === comparison.methods.length - 1) {
    const [next] = [...worse].sort((a, b) => errorOf(a) - errorOf(b));
    const saving = formatPercent(1 - errorOf(nvsd) / errorOf(next), 1);
    sentences.push(
      `Its ${METRICS[metric].label} was ${saving} lower than that of the next best, ${named([next])}.`,
    );
  } else if (worse.length > 0) sentences.push(`NVSD did better than ${named(worse)}.`);
  if (unclear.length > 0)
    sentences.push(`These data cannot tell NVSD’s error from that of ${named(unclear)}.`);
  if (!nvsd.beatsBaseline) sentences.push('NVSD’s selection did not clearly improve the predictions.');
  return sentences.join(' ');
}

function sizes({ methods }: Comparison): string {
  const [nvsd, ...rivals] = selecting(methods);
  const counts = rivals.map(({ selected }) => selected.length);
  const [fewest, most] = [Math.min(...counts), Math.max(...counts)];
  const own = nvsd.selected.length > 0 ? countOf(nvsd.selected.length, 'variable') : 'no variable';
  const others =
    fewest < most
      ? `between ${formatCount(fewest)} and ${formatCount(most)}`
      : most > 0
        ? `${formatCount(most)}${rivals.length > 1 ? ' each' : ''}`
        : 'none';
  const takesAll = rivals.length < methods.length - 1;
  const who = rivals.length === 1 ? named(rivals) : `the other methods${takesAll ? ' that select' : ''}`;
  return `NVSD selected ${own}, and ${who} ${others}.`;
}

function agreement({ variables, methods }: Comparison): string[] {
  const where = (test: (byNvsd: boolean, rivals: number) => boolean) =>
    listOf(
      variables
        .filter((variable) => {
          const byNvsd = variable.methods.includes('nvsd');
          return test(byNvsd, variable.methods.length - Number(byNvsd));
        })
        .map(({ name }) => name),
      MOST_NAMES,
    );
  const others = selecting(methods).slice(1);
  const all = others.length;
  const most = (rivals: number) => rivals > all / 2;
  const groups = [
    [
      all > 1 ? 'Every method selected' : 'Both selected',
      where((byNvsd, rivals) => byNvsd && rivals === all),
    ],
    [
      'NVSD and most of the others selected',
      where((byNvsd, rivals) => byNvsd && most(rivals) && rivals < all),
    ],
    ['Only NVSD selected', where((byNvsd, rivals) => byNvsd && rivals === 0)],
    [
      all > 1 ? 'Most of the others, but not NVSD, selected' : `Only ${named(others)} selected`,
      where((byNvsd, rivals) => !byNvsd && most(rivals)),
    ],
  ];
  return groups.filter(([, names]) => names !== '').map(([who, names]) => `${who} ${names}.`);
}

/** The paragraphs that follow the verdict: on the errors, then on the variables. */
export function comparisonFindings(comparison: Comparison): { errors: string; variables: string } {
  if (hasSkill(comparison)) {
    return {
      errors: standings(comparison),
      variables: [sizes(comparison), ...agreement(comparison)].join(' '),
    };
  }
  const ranking = betterThanChance(comparison);
  if (ranking.length > 0) {
    const { label } = METRICS[kindOf(comparison.outcome).skill.metric];
    return {
      errors: `By ${label}, though, ${named(ranking)} did clearly better than chance, so the candidates say something about the outcome.`,
      variables: [sizes(comparison), ...agreement(comparison)].join(' '),
    };
  }
  const chance =
    comparison.variables.length > 0 ? ' With no clear gain in prediction, these may be chance findings.' : '';
  return {
    errors: 'Either the candidates say little about the outcome, or there are too few rows to show it.',
    variables: sizes(comparison) + chance,
  };
}
