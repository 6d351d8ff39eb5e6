import { describe, expect, it } from 'vitest';
import { fullModelTitle } from '../../../src-core/report/full-model';
import { interactionSentences } from '../../../src-core/report/further-findings';
import { headline, performanceSentence } from '../../../src-core/report/headline';

const outcome = { name: 'pain', kind: 'continuous' };
const binary = { name: 'pain', kind: 'binary', levels: ['no', 'yes'], events: 40 };
const named = (...names: string[]) => names.map((name) => ({ name }));
const finding = (selected, candidates = 1200, covariates = []) =>
  headline({ outcome, selected, covariates, flow: { candidates } });
const validated = (metric: string, value: number, low: number, high: number) =>
  performanceSentence({
    outcome: metric === 'auc' ? binary : outcome,
    validation: { [metric]: value, intervals: { [metric]: { low, high } } },
  });

describe('the headline', () => {
  it('agrees in number with what was found', () => {
    expect(finding([])).toBe('None of the 1,200 candidate variables stands out as related to pain.');
    expect(finding(named('age'))).toBe('Of 1,200 candidate variables, 1 stands out as related to pain: age.');
    expect(finding(named('age'), 1)).toBe('The only candidate variable, age, stands out as related to pain.');
    expect(finding(named('a', 'b'), 9, named('sex'))).toBe(
      'Of 9 candidate variables, 2 stand out as related to pain after adjusting for sex: a and b.',
    );
  });
});

it('does not state an interaction as a finding if most refits missed it', () => {
  const pair = (frequency) => ({ variables: ['a', 'b'], description: 'It depends.', frequency });
  expect(interactionSentences({ interactions: [pair(0.5), pair(undefined), pair(0.45)] })).toEqual([
    'It depends.',
    'It depends.',
    'The model also has an interaction of a and b, but most refits did not find it.',
  ]);
});

describe('the sentence on performance', () => {
  it('claims skill only where the whole interval is above chance', () => {
    expect(validated('r2', 0.474, 0.41, 0.53)).toContain(
      'predicted 47% of the variation in pain (R² 0.47, 95% interval 0.41 to 0.53)',
    );
    expect(validated('r2', 0.2, -0.05, 0.4)).toContain('did not clearly predict');
    expect(validated('r2', -0.1, -0.3, 0.1)).toContain('no better than its average');
    expect(validated('auc', 0.8, 0.7, 0.9)).toContain('80% of the time');
    expect(validated('auc', 0.62, 0.48, 0.75)).toContain('not clearly better than chance');
  });

  it('writes no capital in the middle of a sentence', () => {
    const validation = { devianceExplained: 0.2, intervals: { devianceExplained: { low: 0.1, high: 0.3 } } };
    expect(performanceSentence({ outcome: { name: 'visits', kind: 'count' }, validation })).toContain(
      '(deviance explained 0.20, 95% interval 0.10 to 0.30)',
    );
  });

  it('gives no interval that has no width', () => {
    expect(validated('auc', 1, 1, 1)).toContain('(AUC 1.00).');
  });

  it('does not credit a model without variables with the skill of the refits', () => {
    const sentence = performanceSentence({
      outcome: binary,
      selected: [],
      covariates: [],
      validation: { auc: 0.6, intervals: { auc: { low: 0.54, high: 0.65 } }, sizes: { low: 0, high: 3 } },
      test: { rows: 300, auc: 0.5, intervals: {} },
    });
    expect(sentence).toContain('the average refit ranked');
    expect(sentence).toContain('the final model gave every row the same prediction');
  });

  it('says so when nothing was validated', () => {
    expect(performanceSentence({ outcome })).toContain('not validated');
  });
});

it('speaks of other candidates only where there are some', () => {
  const title = (candidates: number) => fullModelTitle({ selected: named('a', 'b'), flow: { candidates } });
  expect([title(3), title(2)]).toEqual(['What the other candidates add', 'What a freer model adds']);
});
