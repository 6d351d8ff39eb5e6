import type { HelpTopic } from '../../help/topic';

export const HELP: HelpTopic[] = [
  {
    id: 'planning',
    title: 'Planning a study',
    paragraphs: [
      'NVSD invents many studies like the one you describe, analyses each as it would your data, and counts how often it selects the effects that were put in. It does so for your number of patients, and for half to three times as many.',
      'Choose the smallest effect that you would be sorry to miss. Effects reported by small earlier studies tend to be too large.',
      'The simulated measurements are bell-shaped and complete, and their effects add up. Gaps, measurement error and skewed values all cost patients, so read the result as a best case.',
      'If effects of a plausible size would often be missed, then “nothing stands out” in such a study says little.',
    ],
    terms: [
      ['True effects found', 'The share of the true effects that were selected: the power for one effect.'],
      [
        'Found, or a stand-in for it',
        'The same, counting also an effect in whose place a correlated candidate of its family was selected.',
      ],
      ['Studies that find all', 'The share of studies that selected every true effect.'],
      [
        'Studies with a false find',
        'The share of studies that selected at least one candidate with no effect of its own. A stand-in counts as one.',
      ],
      [
        '95% interval',
        'How far a rate may be off because only so many studies were simulated. Raise their number under Advanced to narrow it.',
      ],
    ],
  },
];
