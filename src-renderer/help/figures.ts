import type { HelpTopic } from './topic';

export const FIGURE_TOPICS: readonly HelpTopic[] = [
  {
    id: 'effect',
    title: 'A variable’s card',
    paragraphs: [
      'The curve is the expected outcome at each value of the variable, averaged over the other variables in the model. For a yes or no it is the probability of the event; for a time to an event, the risk by the horizon; for grades, the expected grade; for a count, the expected count or rate. With several categories, each has a curve.',
      'The grey marks are your rows as observed, singly or in groups; with many rows, darker shading means more of them. Observed risks allow for censoring, and observed rates for the exposure. They are not adjusted for the other variables, so the curve need not run through their middle.',
      'The band is a 95% interval for the curve, not for a single patient. It widens where rows are few. It does not allow for the variable having been picked from many, so it is somewhat too narrow.',
    ],
    terms: [
      [
        'Strength',
        'This variable’s part of what the model explains. With any adjustment variables, the shares add up to 100%, however little that is.',
      ],
      [
        'Stability',
        'How often it was selected again when the analysis was repeated on parts of the rows (the refits). Under 60%, another sample could well give another list.',
      ],
      [
        'Stand-ins',
        'Variables that would do nearly as well in its place. The data cannot say which of them matters.',
      ],
    ],
  },
  {
    id: 'estimates',
    title: 'The effects as numbers',
    paragraphs: [
      'Each line compares two values of a variable: a category with the reference, or a number’s upper quartile with its lower. A ratio of 2 doubles the odds, the hazard or the rate, and 1 changes nothing. An odds ratio is further from 1 than the ratio of the probabilities.',
      'A variable is selected because it looks strong, and some of that is luck. So the usual estimate is too large on average. For a clear finding, allowing for the selection changes nothing. For a borderline one, it moves the estimate towards no effect, and the interval may then include that.',
    ],
    terms: [
      ['Unadjusted', 'The variable alone.'],
      ['Adjusted', 'Among rows that are alike in the other variables of the table.'],
      [
        'Complete rows',
        'Where there are gaps, they are filled in many times over and the results pooled. This column leaves out the rows with gaps instead, as a check.',
      ],
      [
        'Not estimable',
        'The rows set no limit to the ratio, as when everyone in a category had the event. The curve still shows the relation.',
      ],
    ],
  },
  {
    id: 'validation',
    title: 'How well it predicts',
    paragraphs: [
      'A model always fits the rows that it was made from. So NVSD sets a fifth of the rows aside, does everything again without them (filling gaps, selecting, fitting), and predicts them. It does this twenty times: fifty in a small table, and five in a very long table. That is cross-validation.',
      'The figures hold for new patients who are like yours. In another hospital or another year, expect less.',
    ],
    terms: [
      [
        'R²',
        'The share of the outcome’s variation that was predicted. 0 is no better than always giving the average, and it can be negative.',
      ],
      ['RMSE', 'The typical size of an error, in the outcome’s units.'],
      ['NRMSE', 'RMSE divided by the range of the outcome.'],
      [
        'C',
        'Of two rows whose order is known, how often the model put them in that order: the earlier event, or the higher grade. 0.5 is a coin toss.',
      ],
      ['Deviance explained', 'For a count, what R² is for an amount. 0 is no better than the overall rate.'],
      [
        'Brier skill',
        'For categories, the share of the error removed. 0 is no better than always giving the overall shares.',
      ],
      [
        'AUC',
        'How often a row with the event gets a higher probability than a row without. 0.5 is a coin toss. For a time to an event, it and the Brier score are about the event by the horizon.',
      ],
      ['Brier score', 'The mean squared error of the probabilities. Lower is better.'],
      [
        'Error rate',
        'The share of rows put in the wrong category at a probability of one half, or of the likeliest of several. With a rare event it is low even for a useless model.',
      ],
    ],
  },
  {
    id: 'predicted',
    title: 'Predicted against observed',
    paragraphs: [
      'Each mark is a row, predicted by models that had not seen it. The closer the marks lie to the dashed line, the better the prediction.',
      'The diamonds are averages of rows with similar predictions. If they follow the line, the predictions are right on average, even where single rows scatter widely.',
    ],
  },
  {
    id: 'roc',
    title: 'The ROC curve',
    paragraphs: [
      'Any threshold on the predicted probability finds some of the events (sensitivity) and raises some false alarms (1 − specificity). The curve shows every such pair. The nearer it bends to the top left corner, the better; the dashed line is chance.',
      'The area under it is the AUC. It says how well rows are ranked, not whether the probabilities are right: for that, see the calibration.',
    ],
  },
  {
    id: 'calibration',
    title: 'Calibration',
    paragraphs: [
      'Rows with similar predicted probabilities are put in groups. If the probabilities can be trusted, the event occurred in about 30% of the rows that were given 30%, and every group lies near the dashed line.',
      'For a time to an event, the risk by the horizon is checked. Categories are checked each against the rest, and grades at each cut between them. For a count, the mean count in each group is set against its mean prediction.',
      'A slope well under 1 means that the predictions are too extreme, and over 1 too timid.',
    ],
  },
  {
    id: 'course',
    title: 'Curves over time',
    paragraphs: [
      'A Kaplan-Meier curve shows the share still free of the event at each time. A row whose follow-up ended without it (censored) counts for as long as it was followed. Where the event is rare, the curve is turned over and shows the risk.',
      'With competing events, the curve is the cumulative incidence: the share who have had the event, where those who had a competing one first never will.',
      'The numbers at risk are the rows still followed. Where they are small, the curve means little. Groups are not adjusted for other variables.',
    ],
  },
  {
    id: 'assumption',
    title: 'What the model takes for granted',
    paragraphs: [
      'For a time to an event, the model gives a variable one effect for the whole of follow-up (proportional hazards). For grades, it gives one effect for every cut between them (proportional odds).',
      'A small p-value says that the effect changes. Its ratio and curve are then an average. The variable is still related to the outcome.',
    ],
  },
  {
    id: 'path',
    title: 'The solution path',
    paragraphs: [
      'This is the search itself, from left to right. At each step NVSD finds the candidate most related to the outcome and takes away a little of that relation. As strong relations fade, weaker ones get their turn. It ends when nothing more stands out.',
      'Each line is a variable. It starts when the variable enters, and its height is how much of its relation has been taken away. Early lines are the strongest taken alone. A line that starts late and stays low was marginal.  A height of 1 is all that DCOL measured at entry, which a line can pass.',
      'Grey lines entered but were not selected, most often because another variable carries the same information.',
    ],
  },
  {
    id: 'frequency',
    title: 'Selection frequency',
    paragraphs: [
      'The whole analysis was repeated on overlapping parts of the rows. Each bar is how often a variable was selected. A long bar means that the choice does not hang on a few patients.',
      'Two related variables with middling bars often take turns: what they share matters, but the data cannot choose between them. The frequency is not the probability that a variable is a true finding.',
    ],
  },
  {
    id: 'size',
    title: 'Error against model size',
    paragraphs: [
      'The error in unseen rows as variables are added one by one. At 0 variables the model has only the average, and any adjustment variables. Where the curve flattens, further variables add little.',
      'The published method chooses the number of variables from this curve. The refined method does not, and shows it as a check.',
    ],
  },
  {
    id: 'evidence',
    title: 'Straight-line against any-shape evidence',
    paragraphs: [
      'Each mark is a candidate, tested alone in two ways. Further right is stronger evidence for a straight line; further up, for a relation of any shape. The scales count the zeros of the p-value: 3 is p = 0.001.',
      'A mark near the left edge but high up is a relation that a correlation would have missed, such as a U shape. Most real relations lie below the dashed line, because the straight-line test is the more powerful where a straight line fits.',
      'The any-shape test is DCOL. It sorts the rows by the candidate, and asks whether neighbours have more similar outcomes than chance would give.',
    ],
  },
  {
    id: 'candidates',
    title: 'The table of candidates',
    paragraphs: [
      'Every candidate, with the evidence for it taken alone. Click a heading to sort. 2.1e−8 means 0.000000021.',
      'The figures can differ from those of a spreadsheet: gaps are filled in first, the outcome is adjusted if you asked for that, and a patient with several rows gives one, chosen at random.',
      'Among many candidates some p-values are small by chance, and these are not corrected for that. Use them to rank, and do not quote them as tests.',
    ],
    terms: [
      ['Selected', 'In the final model. It may be weak alone, and matter only beside the others.'],
      ['Possible', 'Fell short of confirmation, but came nearer than the rest.'],
      ['Stand-in', 'Would do nearly as well as one of the selected variables.'],
      ['Entered, not selected', 'Stood out during the search, but added too little to the others.'],
      ['Gentle curve', 'A test for smooth bends, which the refined method adds.'],
    ],
  },
];
