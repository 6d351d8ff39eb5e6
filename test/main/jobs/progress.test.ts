import { expect, it } from 'vitest';
import { batchUpdates } from '../../../src-main/jobs/progress';

it('sends few updates, but every stage and every step in order', () => {
  const sent = [];
  let time = 0;
  const { onProgress, onStep } = batchUpdates(
    (update) => sent.push(update),
    () => time,
  );
  const steps = Array.from({ length: 1000 }, (_, i) => ({
    variable: `x${i}`,
    test: 'dcol',
    logP: -9,
    removed: 0,
  }));

  onProgress({ stage: 'Searching', fraction: 0 });
  for (const step of steps) {
    time++;
    onStep(step);
  }
  onProgress({ stage: 'Describing', fraction: 0.5 });

  expect(sent.length).toBeLessThan(20);
  expect(sent.flatMap((update) => update.steps)).toEqual(steps);
  expect([sent[0].stage, sent.at(-1).stage]).toEqual(['Searching', 'Describing']);
});
