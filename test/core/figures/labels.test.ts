import { describe, expect, it } from 'vitest';
import { spreadOut } from '../../../src-core/figures/labels';
import { fitNames, fitText, wrapText } from '../../../src-core/figures/text-fit';

const pen = { font: '', measureText: (text: string) => ({ width: [...text].length }) };

describe('fitting names', () => {
  it('keeps both ends of a name that is too long, and splits no character', () => {
    expect(fitText(pen, '', 'cholesterol_visit_12', 11)).toBe('choles…t_12');
    expect(fitText(pen, '', '😀'.repeat(9), 4)).toBe('😀😀…😀');
    expect(fitText(pen, '', 'short', 5)).toBe('short');
  });

  it('keeps apart names that differ only in the middle', () => {
    const names = ['Heart failure class II at admission', 'Heart failure class IV at admission', 'None'];
    expect(fitNames(pen, '', names, 12)).toEqual(['…II…', '…IV…', 'None']);
  });

  it('wraps at spaces and underscores before it shortens', () => {
    expect(wrapText(pen, '', 'systolic blood_pressure', 14, 2)).toEqual(['systolic', 'blood_pressure']);
    expect(wrapText(pen, '', 'aaa bbb ccc ddd', 4, 2)).toEqual(['aaa', 'bb…d']);
  });
});

describe('spreading labels', () => {
  it('parts a crowd about its middle and leaves the others', () => {
    expect(spreadOut([5, 50, 50, 50, 90], 10, 0, 100)).toEqual([5, 40, 50, 60, 90]);
  });

  it('stays within the limits', () => {
    expect(spreadOut([0, 0, 100, 100], 10, 0, 100)).toEqual([0, 10, 90, 100]);
  });
});
