// For each kind of outcome, how a reader gets from the sums of a printed model to its prediction.
import { dot, sum } from '../../math/vectors';
import { contrastsOf } from '../../outcomes/classes/likelihood';
import type { Baseline } from '../../outcomes/kind';
import type { DescriptionOf, KindName, OutcomeDescription } from '../../outcomes/outcome';
import { type Cell, type DataTable, numberColumns, textColumns } from '../data-table';
import { formatRecorded } from '../format';

/** One column of the printed model: a constant, plus the model's own scores with these weights. */
export interface PrintedSum {
  readonly heading: string;
  readonly constant: number;
  readonly weights: readonly number[];
}

export interface Equation {
  readonly sums: readonly PrintedSum[];
  /** Whole sentences. */
  readonly rule: string;
  /** Further numbers that the rule speaks of. */
  readonly table?: DataTable;
}

export interface Printing {
  /** For a spreadsheet: nothing is shortened. */
  readonly exact: boolean;
  cell(value: number): Cell;
}

type Writer<Kind extends KindName> = (
  outcome: DescriptionOf<Kind>,
  baseline: Baseline,
  printing: Printing,
) => Equation;

/** So many periods of follow-up fit a page, and give nearly the risk that all of them do. */
const PERIODS = 8;

const single = (constant: number, rule: string): Equation => ({
  sums: [{ heading: 'S', constant, weights: [1] }],
  rule,
});

const survival: Writer<'survival'> = (
  { name, event, time, horizon },
  { parameters, fixed = [] },
  printing,
) => {
  const risk = `The risk that ${name} is “${event}” by ${time} ${formatRecorded(horizon)}`;
  if (parameters.length === 1)
    return single(
      parameters[0],
      `${risk} is 1 − exp(−exp(S)). The constant holds the baseline hazard up to that time.`,
    );

  const width = printing.exact ? 1 : Math.ceil(fixed[0].length / PERIODS);
  const periods = Array.from({ length: Math.ceil(fixed[0].length / width) }, (_, i) =>
    fixed.map((shares) => sum(shares.subarray(i * width, (i + 1) * width))),
  ).filter(([own, other]) => own + other > 0);
  return {
    sums: [
      { heading: 'S', constant: parameters[0], weights: [1, 0] },
      { heading: 'C', constant: parameters[1], weights: [0, 1] },
    ],
    rule: `S is for the event, and C for competing events. Start with risk = 0 and free = 1. For each period in turn, take a = u × exp(S), b = v × exp(C) and ended = free × (1 − exp(−a − b)); add ended × a ÷ (a + b) to risk, and take ended from free. ${risk} is the risk after the last period.`,
    table: {
      id: 'model-periods',
      title: 'Each period’s share of the baseline hazards',
      columns: [...textColumns('Period'), ...numberColumns('u', 'v')],
      rows: periods.map((shares, i) => [String(i + 1), ...shares.map(printing.cell)]),
    },
  };
};

const ordinal: Writer<'ordinal'> = ({ name, classes, scale }, { parameters }, { cell }) => ({
  ...single(
    0,
    `The probability that ${name} is at most a grade is 1 ÷ (1 + exp(S − threshold)), and 1 for the highest. Each grade’s own probability is the step from the grade below, and the expected grade is the sum of those probabilities times what the grades count as.`,
  ),
  table: {
    id: 'model-thresholds',
    title: 'The thresholds of the grades',
    columns: [...textColumns('Grade'), ...numberColumns('Threshold', 'Counts as')],
    rows: classes.map((grade, g) => [
      grade,
      g < parameters.length ? cell(parameters[g]) : undefined,
      scale[g],
    ]),
  },
});

const classes: Writer<'classes'> = ({ name, classes: names, reference }, { parameters }) => ({
  sums: names.flatMap((one, k) => {
    const weights = contrastsOf(names.length).map((contrast) => contrast[k] - contrast[reference]);
    return k === reference
      ? []
      : { heading: `S for ${one}`, constant: dot(Float64Array.from(weights), parameters), weights };
  }),
  rule: `S for ${names[reference]} is 0. The probability that ${name} is a category is its exp(S), divided by the sum of exp(S) over all ${names.length} categories.`,
});

const WRITERS: { readonly [Kind in KindName]: Writer<Kind> } = {
  continuous: ({ name, scale }, { parameters }) =>
    single(parameters[0], scale ? `The geometric mean of ${name} is exp(S).` : `The expected ${name} is S.`),
  binary: ({ name, levels }, { parameters }) =>
    single(parameters[0], `The probability that ${name} is “${levels[1]}” is 1 ÷ (1 + exp(−S)).`),
  survival,
  ordinal,
  classes,
  count: ({ name, exposure }, { parameters }) =>
    single(parameters[0], `The expected ${name} is exp(S)${exposure === undefined ? '' : ` × ${exposure}`}.`),
};

export function equationOf(outcome: OutcomeDescription, baseline: Baseline, printing: Printing): Equation {
  return (WRITERS[outcome.kind] as Writer<KindName>)(outcome, baseline, printing);
}
