import { describe, expect, it } from 'vitest';
import {
  formatFixed,
  formatLogP,
  formatNumber,
  formatPercent,
  formatRecorded,
  listOf,
} from '../../../src-core/figures/format';

describe('number formats', () => {
  it.each([
    [0.045678, '0.0457'],
    [54.04, '54.0'],
    [9.996, '10.0'],
    [-1234.56, '−1235'],
    [1234567, '1,234,567'],
    [3, '3'],
    [0, '0'],
    [-3.2e-7, '−3.20e−7'],
    [4.5e13, '4.50e13'],
    [NaN, '–'],
  ])('shows the measurement %s as %s', (value, text) => expect(formatNumber(value)).toBe(text));

  it('gives no sign to what rounds to zero, and groups no decimals', () => {
    expect(formatFixed(-0.004, 2)).toBe('0.00');
    expect(formatFixed(12345.678912, 6)).toBe('12,345.678912');
  });

  it('adds no zeros to a recorded value', () => {
    expect([4.4, 100, 0.05, 2e-10, 7.00001].map(formatRecorded)).toEqual([
      '4.4',
      '100',
      '0.05',
      '2e−10',
      '7',
    ]);
  });

  it('keeps 0% and 100% for none and all', () => {
    expect([0, 0.004, 0.35, 0.996, 1].map((share) => formatPercent(share))).toEqual([
      '0%',
      '<1%',
      '35%',
      '>99%',
      '100%',
    ]);
  });

  it.each([
    [0.3, '1'],
    [Math.log(0.0344), '0.034'],
    [Math.log(2.14e-8), '2.1e−8'],
    [Math.log(9.97e-6), '1.0e−5'],
    // e^−1000 = 10^−434.29448…, far below the smallest double.
    [-1000, '5.1e−435'],
  ])('shows the p-value whose logarithm is %s as %s', (logP, text) => expect(formatLogP(logP)).toBe(text));

  it('never replaces a single name by "1 other"', () => {
    expect(listOf(['a', 'b', 'c'], 2)).toBe('a, b and c');
    expect(listOf(['a', 'b', 'c', 'd'], 2)).toBe('a, b and 2 others');
  });
});
