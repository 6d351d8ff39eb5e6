import { HELP as CHECK_TOPICS } from '../screens/checks/help';
import { HELP as COMPARISON_TOPICS } from '../screens/compare/help';
import { HELP as MODULE_TOPICS } from '../screens/modules/help';
import { HELP as PLANNING_TOPICS } from '../screens/planning/help';
import { FIGURE_TOPICS } from './figures';
import { FURTHER_TOPICS } from './further-findings';
import { referenceTopics } from './reference';
import { STEP_TOPICS } from './steps';
import type { HelpTopic } from './topic';

export interface HelpChapter {
  readonly title: string;
  readonly topics: readonly HelpTopic[];
}

export function helpChapters(mac: boolean): HelpChapter[] {
  return [
    { title: 'Step by step', topics: STEP_TOPICS },
    { title: 'Figures and numbers', topics: [...FIGURE_TOPICS, ...FURTHER_TOPICS, ...CHECK_TOPICS] },
    { title: 'Reference', topics: referenceTopics(mac) },
    { title: 'Other methods', topics: COMPARISON_TOPICS },
    { title: 'Gene modules', topics: MODULE_TOPICS },
    { title: 'Before you have data', topics: PLANNING_TOPICS },
  ];
}

/** The chapters, cut down to the topics that hold every word of the query. */
export function searchHelp(chapters: readonly HelpChapter[], query: string): HelpChapter[] {
  const words = query.toLowerCase().split(/\s+/);
  const matches = ({ title, paragraphs, terms = [] }: HelpTopic) => {
    const text = [title, ...paragraphs, ...terms.flat()].join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  };
  return chapters
    .map(({ title, topics }) => ({ title, topics: topics.filter(matches) }))
    .filter(({ topics }) => topics.length > 0);
}
