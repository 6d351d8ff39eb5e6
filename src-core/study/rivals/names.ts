/** The methods that select variables. */
export const RIVALS = ['lasso', 'boosting', 'forest', 'mars', 'bahsic'] as const;
export type RivalName = (typeof RIVALS)[number];
export type OtherMethod = RivalName | 'regression';

export const RIVAL_LABELS: Readonly<Record<RivalName, string>> = {
  lasso: 'Lasso',
  boosting: 'Gradient boosting',
  forest: 'Random forest',
  mars: 'MARS',
  bahsic: 'BAHSIC',
};
