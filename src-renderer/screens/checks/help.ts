import type { HelpTopic } from '../../help/topic';

export const HELP: HelpTopic[] = [
  {
    id: 'threshold',
    title: 'Acting on a risk',
    paragraphs: [
      'The threshold is the risk at which you would act: treat, refer or test further. At 10%, you accept nine needless actions for each one that was needed.',
      'Choose it from the harms and benefits of acting, before you see the results. One that is picked because its figures look best will do worse in new patients.',
      'Every figure comes from rows that the model had not seen. The predictive values hold only where the event is about as common as in your rows, so not for a case-control study.',
    ],
    terms: [
      ['Risk threshold', 'Under Advanced in the Question step: the threshold that the report gives.'],
      ['Sensitivity', 'Of the rows with the event, the share that were positive.'],
      ['Specificity', 'Of the rows without the event, the share that were negative.'],
      ['PPV', 'The positive predictive value: of the positive rows, the share that had the event.'],
      ['NPV', 'The negative predictive value: of the negative rows, the share that did not.'],
    ],
  },
  {
    id: 'decision-curve',
    title: 'Decision curve',
    paragraphs: [
      'The model is of use at the thresholds where its line lies above both others: acting on everyone, and acting on no one. Look only at thresholds that a clinician or a patient might hold.',
      'A net benefit of 0.05 is as good as finding 5 events in 100 patients without one needless action.',
    ],
  },
  {
    id: 'sites',
    title: 'Each site left out',
    paragraphs: [
      'Cross-validation mixes the sites, so it shows how the model does for further patients of the same sites. Here the whole analysis is repeated without one site, and must predict it. That is closer to using the model somewhere new.',
      'A site whose observed outcome is far from the predicted one differs in a way that the variables do not capture. A variable that is lost when one site is left out may rest on that site, or may only just have passed.',
      'Small sites scatter widely by chance, so go by the intervals. Each figure compares the patients of one site with each other, and is lower where they are much alike.',
    ],
    terms: [['Site', 'Under Advanced in the Question step: the column that names the hospital or centre.']],
  },
];
