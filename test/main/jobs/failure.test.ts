import { describe, expect, it } from 'vitest';
import { traceOf } from '../../../src-main/jobs/failure';

describe('the trace that is logged', () => {
  it('names the kind of error and where it arose, without folders', () => {
    expect(traceOf(new RangeError('Jane Roe'))).toMatch(/^RangeError failure\.test\.ts:\d+:\d+ [^/\\]*$/);
  });

  it('holds nothing of the message, even where that looks like a stack', () => {
    const reworded = Object.assign(new Error('Jane\n    at Roe:1:2'), { name: 'Jane' });
    void reworded.stack;
    reworded.message = 'Jane';
    for (const error of [new Error('Jane\n    at Roe:1:2'), reworded, 'Jane Roe', { message: 'Jane' }])
      expect(traceOf(error)).not.toMatch(/Jane|Roe/);
  });
});
