import { SETTING_FORMS, type MethodSetting } from '../screens/question/setting-forms';
import type { HelpTopic } from './topic';

/** When to depart from the default. What a setting is comes from the schema. */
const ADVICE: Readonly<Record<MethodSetting, string>> = {
  method: 'Choose Published only to reproduce the paper (Yu 2018).',
  model: 'The curves on the cards are additive whichever you choose.',
  roughening:
    'Picture the outcome plotted against one variable: the search makes that plot a little noisier, or rougher, at each step. There is seldom a reason to change how.',
  stepSize: 'A larger step makes a very large table quicker, and the search coarser.',
  alpha:
    'A larger value lets weaker candidates enter, and more chance ones. It is not the significance level of the result.',
  maxVariables: 'Raise it if a result says that the limit was reached.',
  maxMissing:
    '0.1 is one value in ten. Raising it keeps more columns, but more of their values are then estimates.',
  interactions: 'Turn it off if you need each effect to stand alone, as in a points chart.',
  fullModel: 'Turn it off to save time, or to keep the project small.',
  validate: 'Turn it off only for a quick first look.',
  seed: 'A finding that comes and goes with the seed is fragile.',
};

const SETTINGS: HelpTopic = {
  id: 'settings',
  title: 'Advanced settings',
  paragraphs: [
    'The defaults suit most questions. Decide on any change before you see the result: trying settings until something appears makes chance findings likely.',
  ],
  terms: SETTING_FORMS.map(({ name, label, help }) => [label, `${help} ${ADVICE[name]}`]),
};

const METHOD: HelpTopic = {
  id: 'method',
  title: 'How NVSD works',
  paragraphs: [
    'NVSD stands for nonlinear variable selection by DCOL, the distance based on a conditional ordered list (Yu 2018, doi:10.1002/sam.11381).',
    'It tests every candidate for a straight-line relation and for one of any shape, takes away a little of the strongest, and tests again. The variables that enter this search are the short list. The published method keeps the first few, as many as predict best.',
    'The refined method is this program’s extension, and the default. It adds a test for gentle curves, keeps only the variables that add something beside the others, and searches again in what they leave unexplained.',
    'Both look for variables that matter one at a time. Two that matter only in combination can be missed.',
  ],
};

function keyboard(mac: boolean): HelpTopic {
  const key = (name: string) => (mac ? `⌘ ${name}` : `Ctrl ${name}`);
  return {
    id: 'keyboard',
    title: 'Keyboard',
    paragraphs: [
      'Tab reaches everything. Arrow keys move within the grid, lists, tabs and menus, and Escape closes.',
    ],
    terms: [
      [key('1 to 4'), 'Data, Question, Results, Report'],
      [key('Enter'), 'Run'],
      [key('full stop'), 'Cancel the run'],
      [key('O'), 'Open a table or a project'],
      [key('Shift V'), 'Paste a table'],
      [key('S'), 'Save the project'],
      [key('Z'), 'Undo a change to the data or the question'],
      [key('F'), 'Go to the search field'],
      [key('plus, minus, 0'), 'Zoom in, out and back'],
      [key('arrow'), 'In the grid: to the edge'],
      ['Enter, Space, F2', 'In the grid: the column’s details, its menu, correct the cell'],
      ['Space', 'Among the candidates: tick or untick; with Shift, a range'],
    ],
  };
}

export const referenceTopics = (mac: boolean): HelpTopic[] => [SETTINGS, METHOD, keyboard(mac)];
