import { POSSIBLE_MEANING } from '../../src-core/report/further-findings';
import type { HelpTopic } from './topic';

export const FURTHER_TOPICS: readonly HelpTopic[] = [
  {
    id: 'possible',
    title: 'Possible variables',
    paragraphs: [
      POSSIBLE_MEANING,
      'Each curve allows for the selected variables and for the other possible ones. It was picked because it looked promising, so it overstates the effect. Report a possible variable as unconfirmed, or not at all.',
    ],
  },
  {
    id: 'interactions',
    title: 'Interactions',
    paragraphs: [
      'Two variables interact if the effect of one depends on the other. The plot shows one along the axis, with a curve for low, middle and high values of the other, or for its categories.',
      'Whether effects add up depends on the scale. For a yes or no they are judged on the log odds, so two curves of probability can be far from parallel without any interaction.',
      'To ask for whom a treatment works, choose it under “Always adjust for”. It is then paired with every candidate. Interactions need many more rows than single effects do, so finding none shows little.',
    ],
  },
  {
    id: 'full-model',
    title: 'The full model',
    paragraphs: [
      'Many weak effects can predict well together, though none can be confirmed alone. The full model uses every candidate, and is scored on the same held-out rows as the model of the selected variables.',
      'If it does no better, the short list holds what these data can predict. If it does, the other candidates carry something, but the full model cannot say which of them.',
      'You can predict with either. The full model needs every candidate’s column, and cannot be printed as an equation.',
    ],
  },
];
