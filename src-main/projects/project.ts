import { z } from 'zod';
import { settingsSchema } from '../../src-core/analysis/settings';

/** The settings while they are being chosen: there may be no outcome yet. */
export const draftSettingsSchema = settingsSchema.partial({ outcome: true });
export type DraftSettings = z.output<typeof draftSettingsSchema>;

export const reportDetailsSchema = z.strictObject({
  title: z.string().max(500),
  author: z.string().max(500),
  notes: z.string().max(50_000),
});
export type ReportDetails = z.output<typeof reportDetailsSchema>;

/** The files, import options and notices of the data that a run used. */
export type Provenance = unknown;
