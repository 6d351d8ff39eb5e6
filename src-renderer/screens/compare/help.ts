import type { HelpTopic } from '../../help/topic';

export const HELP: HelpTopic[] = [
  {
    id: 'comparison-error',
    title: 'Prediction error by method',
    paragraphs: [
      'Each dot is how far a method’s predictions were from the truth, on rows that it had not seen. Further left is better.',
      'Every method got the same rows to learn from and the same rows to predict, and chose its variables afresh each time. The hollow dot is a model with none of the candidates: a method that is no further left has found nothing of use.',
      'Two intervals can overlap although one method is reliably better. To compare methods, read “Difference from NVSD”.',
    ],
    terms: [
      [
        'Ordinary regression',
        'A straight-line model of all candidates at once. It needs many more rows than candidates.',
      ],
      ['Lasso', 'A straight-line model that shrinks weak effects to nothing.'],
      ['Gradient boosting', 'Many small decision trees, each correcting those before it.'],
      ['Random forest', 'The average of many large decision trees, each grown on a resample of the rows.'],
      ['MARS', 'Straight lines that bend at points found in the data.'],
      [
        'BAHSIC',
        'Drops the variables that add least to a general measure of dependence, then predicts with MARS.',
      ],
    ],
  },
  {
    id: 'comparison-difference',
    title: 'Difference from NVSD',
    paragraphs: [
      'An interval wholly to the left of the dashed line marks a method that predicted better than NVSD; wholly to the right, one that predicted worse.',
      'The errors are compared row by row. A patient who is hard for one method to predict is usually hard for all, so these intervals are narrower than those of the errors themselves.',
      'An interval that crosses the line does not show that the methods are equal, only that these data cannot tell them apart. With several comparisons, one that only just clears the line may still be chance.',
    ],
  },
  {
    id: 'comparison-variables',
    title: 'Which methods selected each variable',
    paragraphs: [
      'A variable that very different methods all select is unlikely to be a quirk of one of them. They share your data, though, so it is not a replication.',
      'The other methods keep whatever helps prediction at all, so their lists are often longer than NVSD’s.',
      'Where variables are closely correlated, each method may pick a different one. If most others selected a variable that NVSD did not, look for it among the stand-ins of NVSD’s variables.',
    ],
  },
];
