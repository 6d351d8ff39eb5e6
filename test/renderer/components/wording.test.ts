import { describe, expect, it } from 'vitest';
import { timeLeft } from '../../../src-renderer/components/time-left';
import { timeText } from '../../../src-renderer/components/time-text';
import { withoutFlags } from '../../../src-renderer/components/without-flags';

describe('the time left', () => {
  it('is withheld until there is something to go by', () => {
    expect(timeLeft(0.5, 1)).toBeUndefined();
    expect(timeLeft(0, 60)).toBeUndefined();
  });

  it.each([
    [0.9, 18, 'A few seconds left'],
    [0.25, 10, 'About 30 seconds left'],
    [0.5, 58, 'About a minute left'],
    [0.1, 60, 'About 9 minutes left'],
    [0.05, 600, 'About 3 hours left'],
  ])('at %d done after %d s is “%s”', (fraction, seconds, text) => {
    expect(timeLeft(fraction, seconds)).toBe(text);
  });
});

it('names a moment by the calendar day, not by the hours since', () => {
  const at = (day, hour) => new Date(2025, 2, day, hour, 5).getTime();
  expect(timeText(at(4, 0), at(4, 23))).toBe('today at 00:05');
  expect(timeText(at(3, 23), at(4, 0))).toBe('yesterday at 23:05');
  expect(timeText(at(2, 9), at(4, 0))).toBe('2 Mar 2025 at 09:05');
});

it('takes the command line’s flags out of a message, and leaves other brackets', () => {
  expect(withoutFlags('In "dose (mg)", "--" (row 2) is unclear. Choose the decimal mark (--decimal).')).toBe(
    'In "dose (mg)", "--" (row 2) is unclear. Choose the decimal mark.',
  );
});
