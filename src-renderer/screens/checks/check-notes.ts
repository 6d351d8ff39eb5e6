import { settingText } from '../../../src-core/analysis/settings';
import { formatThreshold } from '../../../src-core/figures/decisions';
import type { DraftSettings } from '../../../src-main/projects/project';

/** The further checks that were asked for, in a few words each. */
export function checkNotes({ site, threshold }: DraftSettings): string[] {
  return [
    site !== undefined && `${settingText('site').label}: ${site}`,
    threshold !== undefined && `${settingText('threshold').label}: ${formatThreshold(threshold)}`,
  ].filter((note) => note !== false);
}
