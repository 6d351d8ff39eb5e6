// Two results as the rows of side-by-side tables.
import type { AnalysisResult } from '../../../src-core/analysis/result';
import { settingText } from '../../../src-core/analysis/settings';
import { formatCount, formatPercent, listOf } from '../../../src-core/figures/format';
import { metricLines, METRICS } from '../../../src-core/figures/metrics';
import type { KindSetting } from '../../../src-core/outcomes/kind';
import { KIND_SETTINGS } from '../../../src-core/outcomes/kinds';
import { KIND_TEXTS } from '../../../src-core/outcomes/question/reading';
import { SETTING_FORMS, valueLabel } from '../question/setting-forms';

export type Pair = readonly [AnalysisResult, AnalysisResult];

export interface PairedRow {
  readonly label: string;
  readonly texts: readonly string[];
  readonly differs: boolean;
}

function paired(label: string, pair: Pair, text: (result: AnalysisResult) => string): PairedRow {
  const texts = pair.map(text);
  return { label, texts, differs: texts[0] !== texts[1] };
}

function standing({ selected, covariates, candidates, settings }: AnalysisResult, name: string): string {
  const named = (variable: { name: string }) => variable.name === name;
  const { status, frequency } = candidates.find(named) ?? {};
  const often = frequency ? `, in ${formatPercent(frequency)} of refits` : '';
  const shape = selected.find(named)?.shapeLabel;
  if (shape !== undefined) return `Selected${often} · ${shape}`;
  if (covariates.some(named)) return 'Adjusted for';
  if (status === undefined) return settings.outcome === name ? 'The outcome' : 'Not a candidate';
  const chosen = frequency ? ` (chosen in ${formatPercent(frequency)} of refits)` : '';
  return `${status === 'stand-in' ? 'A stand-in' : 'Not selected'}${chosen}`;
}

/** Every variable that either run selected; those that both did come first. */
export function variableRows(pair: Pair): PairedRow[] {
  const [first, second] = pair.map(({ selected }) => new Set(selected.map(({ name }) => name)));
  return [...new Set([...first, ...second])]
    .map((name) => ({
      ...paired(name, pair, (result) => standing(result, name)),
      differs: first.has(name) !== second.has(name),
    }))
    .sort((a, b) => Number(a.differs) - Number(b.differs));
}

export function performanceRows(pair: Pair): PairedRow[] {
  const linesOf = ({ validation }: AnalysisResult) => (validation ? metricLines(validation) : []);
  return [...new Set(pair.flatMap(linesOf).map(({ name }) => name))].map((name) => ({
    ...paired(METRICS[name].label, pair, (result) => {
      const line = linesOf(result).find((line) => line.name === name);
      if (!line) return result.validation ? 'Does not apply' : 'Not validated';
      return line.interval ? `${line.text} (${line.interval})` : line.text;
    }),
    differs: false,
  }));
}

/** A list's text is cut short, so two lists are compared whole, and each shows first what the other lacks. */
function namesRow(setting: 'adjust' | 'exclude' | 'include', pair: Pair): PairedRow {
  const sets = pair.map(({ settings }) => new Set(settings[setting]));
  const own = sets.map((names, i) => [...names].filter((name) => !sets[1 - i].has(name)));
  return {
    label: settingText(setting).label,
    texts: sets.map((names, i) => listOf([...new Set([...own[i], ...names])], 6) || 'Nothing'),
    differs: own.some((names) => names.length > 0),
  };
}

/** The outcome's description has what was guessed or chosen by default, and the settings only what was given. */
function asItRan({ outcome, settings }: AnalysisResult, name: KindSetting): string {
  const ran: Partial<Record<string, unknown>> = { ...settings, ...outcome };
  // Of a yes or no, the row of the outcome has the event.
  if (name === 'event' && outcome.levels) return 'None';
  return [ran[name] ?? []].flat().join(', ') || 'None';
}

/** The question and the data, then those method settings that differ. */
export function questionRows(pair: Pair): PairedRow[] {
  const always = [
    paired('Outcome', pair, ({ outcome: { name, levels } }) => (levels ? `${name} = ${levels[1]}` : name)),
    paired('Rows analysed', pair, ({ flow }) => formatCount(flow.rowsAnalysed)),
    paired('Candidates', pair, ({ flow }) => formatCount(flow.candidates)),
  ];
  const others = [
    paired(settingText('outcomeKind').label, pair, ({ outcome }) => KIND_TEXTS[outcome.kind].label),
    ...KIND_SETTINGS.map((name) => paired(settingText(name).label, pair, (result) => asItRan(result, name))),
    namesRow('adjust', pair),
    namesRow('exclude', pair),
    namesRow('include', pair),
    paired(settingText('group').label, pair, ({ settings }) => settings.group ?? 'No'),
    paired(settingText('site').label, pair, ({ settings }) => settings.site ?? 'None'),
    ...SETTING_FORMS.map(({ name, label }) =>
      paired(label, pair, ({ settings }) => valueLabel(settings[name])),
    ),
  ];
  return [...always, ...others.filter(({ differs }) => differs)];
}
