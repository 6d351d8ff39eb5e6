import {
  exportSettingsSchema,
  type ExportSettings,
  type Format,
} from '../../../src-core/report/export-settings';

import { attempt, confirmSaved } from '../../state/bridge.svelte';

export const FORMAT_TEXTS: Readonly<Record<Format, { label: string; button: string; help: string }>> = {
  pdf: { label: 'PDF document', button: 'PDF', help: 'To print, send or archive.' },
  docx: {
    label: 'Word document',
    button: 'Word document',
    help: 'To edit, or to take parts into a manuscript.',
  },
  html: {
    label: 'Web page',
    button: 'web page',
    help: 'One file that opens in any browser, without a network.',
  },
  xlsx: {
    label: 'Excel workbook',
    button: 'workbook',
    help: 'Every table, unrounded, on a sheet of its own.',
  },
  csv: { label: 'Tables as CSV', button: 'tables', help: 'A new folder with a file for each table.' },
  png: {
    label: 'Figures as PNG',
    button: 'PNG figures',
    help: 'A new folder with a picture of each figure.',
  },
  svg: {
    label: 'Figures as SVG',
    button: 'SVG figures',
    help: 'A new folder of drawings that stay sharp at any size.',
  },
};

/** Kept while the app is open. */
export const exportChoice = $state<ExportSettings & { format: Format }>({
  format: 'pdf',
  ...exportSettingsSchema.parse({}),
});

export async function exportReport(runId: string): Promise<void> {
  confirmSaved(await attempt('report:export', { runId, ...exportChoice }));
}
