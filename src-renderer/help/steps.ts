import type { HelpTopic } from './topic';

/** The first topics have the names of the screens, so that Help opens at the one in view. */
export const STEP_TOPICS: readonly HelpTopic[] = [
  {
    id: 'welcome',
    title: 'Getting started',
    paragraphs: [
      'NVSD takes a table with an outcome and many measurements, and finds the few that relate to the outcome. The relation need not be a straight line: it also finds U shapes, thresholds and plateaus.',
      'Open a table with one row for each patient and the names of the columns at the top. You need at least 20 rows, and a hundred or more for most questions. Your own file is never changed.',
      'Then follow the four steps on the left: check the data, ask the question, read the results, export the report. To see it all first, open an example.',
    ],
  },
  {
    id: 'data',
    title: 'Checking the data',
    paragraphs: [
      'The grid shows your table as NVSD understood it, which is what will be analysed. Look over the kinds and the small histograms: a column of numbers read as categories, or a lone bar far from the rest, usually means a typing error or a code such as 999.',
      'Decisions lists everything that changed or dropped a value, with a button for each other way to decide. Column corrects one column. Files has the options for the whole file, and takes a sample sheet or a probe map. Every change can be undone, and the report states them all.',
      'To keep some rows, take a logarithm, merge categories or give a label and a unit, open a column’s menu: the dots in its heading, a right click, or Space. “Prepare the data” computes a column by a formula and imports a dictionary. Double-click a cell to correct it. Each of these is a step, which you can change or remove under Steps; your file never changes.',
    ],
    terms: [
      [
        'Numbers',
        'Quantities, including scores such as 1 to 5. If the numbers are only codes, make the column Categories.',
      ],
      [
        'Categories',
        'Groups, such as blood group or stage. A column is selected whole, never category by category.',
      ],
      ['Dates', 'Not candidates unless you tick them in the Question step.'],
      ['Identifiers, free text', 'Never candidates, and never printed in a report.'],
      [
        'Sample sheet',
        'A second table with one row for each sample. It is joined by identifier, so its order does not matter.',
      ],
      [
        'Dictionary',
        'A table with the columns name, label, unit and categories (1=White; 2=Black), or REDCap’s data dictionary.',
      ],
      ['Probe map', 'A table that gives each probe of a microarray its gene.'],
    ],
  },
  {
    id: 'question',
    title: 'Asking the question',
    paragraphs: [
      'Choose the outcome, and you can run. Every other usable column is a candidate unless you untick it. “What will happen” says which rows and columns will take part, and warns of what could mislead.',
    ],
    terms: [
      [
        'Kind of outcome',
        'An amount, a yes or no, the time until an event, grades, categories or a count. NVSD chooses the likeliest and says why; check it, for it decides the model.',
      ],
      [
        'Outcome',
        'The column to explain. For the time until an event, the status that says how follow-up ended.',
      ],
      ['Follow-up time', 'The time until the event, or until the patient was last seen without it.'],
      ['Censored', 'No event had happened when the patient was last seen.'],
      ['Competing events', 'After one, such as death from another cause, the event can no longer happen.'],
      ['Horizon', 'Risks are given by this time, in the unit of the follow-up time.'],
      ['Order of the grades', 'For grades that are words: from the lowest to the highest.'],
      [
        'Exposure',
        'For a count: the time or the size over which each row was counted. The curves then show rates.',
      ],
      ['Event', 'Of two categories, the one whose probability is plotted and predicted.'],
      [
        'Scale of the outcome',
        'A logarithm suits a skewed, positive amount. Results stay in its own units, as geometric means.',
      ],
      [
        'Candidates',
        'Leave out anything measured after the outcome or computed from it: it would be found, and would hide the rest. Shift ticks a range; after a search, the buttons act on the matches.',
      ],
      [
        'Always adjust for',
        'Known influences such as age and sex. They are in every model, and a candidate is selected only for what it adds to them.',
      ],
      [
        'Rows belong to the same patient',
        'With several visits or samples for each patient, choose the column that names the patient. Otherwise 40 patients seen four times count as 160, and chance findings look certain.',
      ],
    ],
  },
  {
    id: 'results',
    title: 'Reading the results',
    paragraphs: [
      'The first sentence is the answer, and the second says how far to trust it: how well the selected variables predicted rows that the analysis had not seen. Read any caution under it before you go on.',
      'A selected variable is associated with the outcome in your data. That does not make it a cause. A variable that was not selected may still be related: it may carry the same information as one that was, or be too weak to show.',
      '“Nothing stands out” is a result like any other. In data without any relation it is the right one.',
    ],
  },
  {
    id: 'report',
    title: 'The report',
    paragraphs: [
      'The report holds the findings, the methods in words, what was done to the data, and all that is needed to repeat the run. It describes the run chosen on the left, with the data and settings that it had then.',
      'The preview shows the content; pages are laid out when you export. The report names no patient, but its plots have a mark for each row.',
      'To take a single figure, use the copy or save button on it in the Results step.',
    ],
  },
  {
    id: 'compare-runs',
    title: 'Runs and projects',
    paragraphs: [
      'Every run is kept, with the data and settings that it used. The button beside a run renames, repeats, compares or deletes it. A run says when the project has changed since, and Restore brings its data and settings back.',
      'Comparing two runs shows whether a finding survives another choice, such as an adjustment. If you tried many, say so when you report one.',
      'A project is one .nvsd file that holds your data, your corrections and every run. Treat it as you would the patient data itself. If NVSD closes before you have saved, it offers your work back at the next start.',
    ],
  },
  {
    id: 'predict',
    title: 'Predicting new rows',
    paragraphs: [
      'For one patient, fill in the form. It gives the estimate with a 95% interval, and how far each variable moves it from that of the same patient with a typical value. The interval takes the choice of variables as given. The form can be exported as one web page, which works offline and holds no patient’s row.',
      'A run’s model can also predict the rows of another table. Columns are matched by name, so their order does not matter and others may be present. NVSD cannot tell if their units differ.',
      'A row is flagged if a value is missing, is a category that the model has never seen, or lies outside the range that was analysed. Its prediction is less certain.',
      'The model has been checked only on rows like yours. It is for research, and is no basis for decisions about a patient.',
    ],
  },
];
