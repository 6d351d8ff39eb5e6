import { expect, it } from 'vitest';
import { candidatesAppendix } from '../../../src-core/report/candidates';

it('lists the possible variables together, straight after the selected ones', () => {
  const statuses = { a: 'other', b: 'entered', c: 'other', d: 'selected', e: 'entered' };
  const { blocks } = candidatesAppendix({
    candidates: Object.entries(statuses).map(([name, status]) => ({ name, status })),
    selected: [{ name: 'd', standIns: [] }],
    possible: [{ name: 'c' }, { name: 'e' }],
    covariates: [],
    settings: {},
    flow: { imputed: [], dropped: [] },
  });
  expect(blocks[1].table.rows.map(([name, fate]) => `${name}: ${fate}`)).toEqual([
    'd: Selected',
    'c: Possible',
    'e: Possible',
    'b: Entered, not selected',
    'a: Not selected',
  ]);
});
