/** The parts of an analysis's report that can be left out, in their order. The summary and the cautions cannot. */
export const SECTIONS = {
  patients: 'Flow and characteristics of the rows',
  effects: 'Effects, with the forest plot',
  curves: 'Each variable’s curve',
  performance: 'Prediction and stability',
  methods: 'Methods',
  model: 'The model’s equation and points chart',
  candidates: 'All candidates',
  preparation: 'Import and preparation',
  search: 'The search',
  repeating: 'Repeating this analysis',
} as const;

export type SectionName = keyof typeof SECTIONS;
export const SECTION_NAMES = Object.keys(SECTIONS) as [SectionName, ...SectionName[]];
