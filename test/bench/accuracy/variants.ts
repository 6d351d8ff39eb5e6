export const VARIANTS = {
  'refined, additive': {},
  'refined, MARS': { model: 'mars' },
  'refined, forest': { model: 'forest' },
  'refined, SVM': { model: 'svm' },
  'published, MARS': { method: 'published' },
} as const;
