import { describe, expect, it } from 'vitest';
import { sameSettings } from '../../../src-main/projects/equality';
import { draftSettingsSchema } from '../../../src-main/projects/project';
import { withoutColumns, withPatch } from '../../../src-main/projects/settings';

const settings = draftSettingsSchema.parse({
  outcome: 'died',
  event: 'yes',
  alpha: 0.2,
  adjust: ['age', 'sex'],
});

describe('the settings of a project', () => {
  it('change only where named, and return to the default when unset', () => {
    expect(withPatch(settings, { seed: 7 })).toEqual({ ...settings, seed: 7 });
    expect(withPatch(settings, { alpha: undefined })).toEqual({ ...settings, alpha: 0.01 });
  });

  it('forget the event when the outcome changes', () => {
    expect(withPatch(settings, { outcome: 'died' }).event).toBe('yes');
    expect(withPatch(settings, { outcome: 'survived' }).event).toBeUndefined();
  });

  it('drop the columns that the table no longer has', () => {
    const { outcome, event, ...others } = settings;
    expect(withoutColumns(settings, ['died', 'sex'])).toStrictEqual({ ...others, adjust: ['age'] });
  });

  it('are the same in whatever order columns were ticked', () => {
    expect(sameSettings(settings, { ...settings, adjust: ['sex', 'age'] })).toBe(true);
    expect(sameSettings(settings, { ...settings, adjust: ['age'] })).toBe(false);
  });
});
