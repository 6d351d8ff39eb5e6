// What a statistician would point out on seeing the columns. Each piece has a remedy, which the user may well decline.
import { mean, variance } from '../math/vectors';
import type { Caution } from '../outcomes/kind';
import type { OutcomeDescription } from '../outcomes/outcome';
import { listNames } from '../outcomes/phrases';
import type { Dataset, Variable } from '../prepare/dataset';
import type { Table } from '../table/table';

export interface Advice extends Caution {
  readonly code: 'skewed-outcome' | 'looks-like-codes' | 'skewed-predictors';
  readonly columns: readonly string[];
}

const STRONG_SKEW = 2;
/** The rows are in random order, and more would show nothing new. */
const MOST_ROWS = 5000;
/** Among more candidates, no one would go through the advice. */
const MOST_CANDIDATES = 500;

function skewness(values: Float64Array): number {
  const centre = mean(values);
  return mean(values.map((value) => (value - centre) ** 3)) / variance(values) ** 1.5;
}

/** Positive, with a long tail to the right that a logarithm takes away. */
function callsForLogarithm(all: Float64Array): boolean {
  if (all.some((value) => value <= 0)) return false;
  const values = all.subarray(0, MOST_ROWS).filter((value) => !Number.isNaN(value));
  const skew = skewness(values);
  return (
    skew > STRONG_SKEW && new Set(values).size > 10 && Math.abs(skewness(values.map(Math.log))) < skew / 2
  );
}

const CODE_WORDS =
  /^(race|ethnic\w*|site|cent(re|er)|hospital|hosp|clinic|inst|institution|ward|region|country|county|district|city|group|arm|treatment|trt|rx|type|subtype|celltype|category|cat|marital|occupation|religion|diagnosis|dx|histology|batch|plate|surgeon|doctor|method|cause|location|code|id|no|nr)$/;
const AMOUNT_WORDS =
  /^(grade|stage|score|class|level|scale|count|number|num|n|days?|weeks?|months?|years?|visits?|dose|size|severity|pain|parity|age|time|stay|rank|quartile|quintile|tertile|ecog|nyha|asa|differ\w*|extent)$/;
/** More unnamed columns than this that run from 1 to a few are the items of a questionnaire. */
const MOST_UNNAMED = 3;

/** How sure it is that whole numbers stand for categories: by their name, or only by running from 1 to a few. */
function codeLikeness({ name, values }: Variable, label = ''): 'named' | 'unnamed' | undefined {
  const distinct = new Set<number>();
  for (const value of values.subarray(0, MOST_ROWS)) {
    if (Number.isNaN(value)) continue;
    if (!Number.isInteger(value) || distinct.add(value).size > Math.min(50, values.length / 3))
      return undefined;
  }
  const words = `${name.replace(/([a-z])([A-Z])/g, '$1 $2')} ${label}`.toLowerCase().split(/[^a-z]+/);
  if (distinct.size < 3 || words.some((word) => AMOUNT_WORDS.test(word))) return undefined;
  // Mostly zeros are a count, such as of stays in hospital.
  if (2 * values.filter((value) => value === 0).length > values.length) return undefined;
  // "No. of children" counts, and "hospital no" names.
  if (words.some((word, i) => CODE_WORDS.test(word) && (i > 0 || !/^n[or]$/.test(word)))) return 'named';
  return distinct.size <= 4 && [...distinct].every((value) => value >= 1 && value <= distinct.size)
    ? 'unnamed'
    : undefined;
}

export function codesAdvice(columns: readonly string[]): Advice {
  const [holds, it] = columns.length > 1 ? ['hold', 'They are'] : ['holds', 'It is'];
  return {
    code: 'looks-like-codes',
    message: `${listNames(columns)} ${holds} whole numbers that may be codes for categories. ${it} taken as an amount, as if 2 lay between 1 and 3.`,
    columns,
  };
}

export function skewAdvice(columns: readonly string[]): Advice {
  const [is, its] = columns.length > 1 ? ['are', 'their figures'] : ['is', 'its figure'];
  return {
    code: 'skewed-predictors',
    message: `${listNames(columns)} ${is} strongly skewed, so most rows crowd at the left of ${its}.`,
    columns,
  };
}

export function adviceFor(
  table: Table,
  dataset: Dataset,
  outcome: OutcomeDescription,
  dropped: readonly { name: string }[],
): Advice[] {
  const columns = new Map(table.columns.map((column) => [column.name, column]));
  const described = (table.preparation?.steps ?? []).flatMap((step) =>
    step.kind === 'describe' ? step.columns : [],
  );
  const settled = (name: string, key: 'kind' | 'axis') =>
    described.some((own) => own.name === name && own[key]);
  const unused = new Set(dropped.map(({ name }) => name));
  const numbers = [
    ...dataset.covariates,
    ...(dataset.candidates.length > MOST_CANDIDATES ? [] : dataset.candidates),
  ].filter(({ name }) => columns.get(name)?.kind === 'numeric' && !unused.has(name));

  const likeness = numbers.map((variable) => {
    const { name, label, unit, sources } = columns.get(variable.name) ?? { name: variable.name };
    return unit || sources || settled(name, 'kind') ? undefined : codeLikeness(variable, label);
  });
  const fewUnnamed = likeness.filter((like) => like === 'unnamed').length <= MOST_UNNAMED;
  const codes = numbers.filter((_, j) => likeness[j] === 'named' || (likeness[j] && fewUnnamed));
  const skewed = numbers.filter(
    (one) => !codes.includes(one) && !settled(one.name, 'axis') && callsForLogarithm(one.values),
  );
  const namesOf = (variables: readonly Variable[]) => variables.map(({ name }) => name);

  const skewedOutcome: Advice = {
    code: 'skewed-outcome',
    message: `${listNames([outcome.name])} is strongly skewed, so its few largest values dominate the analysis. Its logarithm would suit better, and the results would still be given in its own units.`,
    columns: [outcome.name],
  };
  return [
    ...(outcome.kind === 'continuous' && !outcome.scale && callsForLogarithm(dataset.outcome.values)
      ? [skewedOutcome]
      : []),
    ...(codes.length > 0 ? [codesAdvice(namesOf(codes))] : []),
    ...(skewed.length > 0 ? [skewAdvice(namesOf(skewed))] : []),
  ];
}

/** After a run, only the outcome and the model's variables are of concern. */
export function adviceOnModel(advice: readonly Advice[], model: readonly { name: string }[]): Advice[] {
  return advice.flatMap((piece) => {
    if (piece.code === 'skewed-outcome') return piece;
    const columns = piece.columns.filter((name) => model.some((variable) => variable.name === name));
    return columns.length === 0
      ? []
      : (piece.code === 'looks-like-codes' ? codesAdvice : skewAdvice)(columns);
  });
}
