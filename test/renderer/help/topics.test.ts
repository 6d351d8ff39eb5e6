import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { settingsSchema, settingText } from '../../../src-core/analysis/settings';
import { helpChapters, searchHelp } from '../../../src-renderer/help/topics';

const chapters = helpChapters(false);
const topics = chapters.flatMap(({ topics }) => topics);
const ids = topics.map(({ id }) => id);

it('has one topic for every help button in the window', () => {
  const folder = new URL('../../../src-renderer/', import.meta.url);
  const sources = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.svelte'));
  const linked = sources.flatMap((name) =>
    [...readFileSync(new URL(name, folder), 'utf8').matchAll(/\b(?:help|topic)="([a-z-]+)"/g)].map(
      ([, id]) => id,
    ),
  );
  expect(linked).toContain('roc');
  expect(ids).toEqual(expect.arrayContaining(linked));
  expect(new Set(ids).size).toBe(ids.length);
});

it('explains every setting', () => {
  const terms = topics.flatMap(({ terms = [] }) => terms.map(([term]) => term));
  // The two lists of names are what the ticks among the candidates set, and the window does not set the repeats.
  const shown = Object.keys(settingsSchema.shape).filter(
    (name) => !['exclude', 'include', 'repeats'].includes(name),
  );
  expect(terms).toEqual(expect.arrayContaining(shown.map((name) => settingText(name).label)));
});

it('finds the topics that hold every word, in any order', () => {
  const found = (query) => searchHelp(chapters, query).flatMap(({ topics }) => topics.map(({ id }) => id));
  expect(found('specificity SENSITIVITY')).toEqual(['roc', 'threshold']);
  expect(found('sensitivity zebra')).toEqual([]);
  expect(found('')).toEqual(ids);
});
