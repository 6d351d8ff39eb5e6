import { expect, it } from 'vitest';
import { descriptionOf, pairStability, possibleNote } from '../../../src-core/report/further-findings';

const validation = { folds: 5, repeats: 4 };

it('counts the refits that selected a possible variable apart from those that did not', () => {
  const note = (selected: number, either: number) =>
    possibleNote(
      { validation, candidates: [{ name: 'age', frequency: selected }] },
      { name: 'age', frequency: either },
    );
  expect(note(0, 1)).toBe('Of 20 refits, none selected it, and 20 called it only possible.');
  expect(note(0.1, 0.6)).toBe('Of 20 refits, 2 selected it, and 10 called it only possible.');
  expect(possibleNote({ candidates: [] }, { name: 'age' })).toBe('');
});

it('warns of a pair that most refits missed', () => {
  expect([0, 0.45, 0.5, undefined].map((frequency) => pairStability({ validation }, { frequency }))).toEqual([
    { warning: 'Do not rely on this pair: none of 20 refits found it.' },
    { warning: 'Do not rely on this pair: only 9 of 20 refits found it.' },
    { note: 'The pair was found in 10 of 20 refits.' },
    {},
  ]);
});

it('doubts such a pair beside each of its members too', () => {
  const interactions = [
    { variables: ['a', 'b'], frequency: 1 },
    { variables: ['c', 'a'], frequency: 0.1 },
  ];
  expect(
    ['a', 'b', 'c'].map((name) => descriptionOf({ interactions }, { name, description: 'Rises.' })),
  ).toEqual([
    'Rises. Most refits did not find the interaction with c.',
    'Rises.',
    'Rises. Most refits did not find the interaction with a.',
  ]);
});
