import { z } from 'zod';
import { InputError } from '../work/errors';

export const FORMATS = ['pdf', 'docx', 'html', 'xlsx', 'csv', 'svg', 'png'] as const;
export type Format = (typeof FORMATS)[number];

/** The formats that make one file of a whole document. The others make a file for each table or figure. */
export const SINGLE_FILE_FORMATS = ['pdf', 'docx', 'html', 'xlsx'] as const;
export type SingleFileFormat = (typeof SINGLE_FILE_FORMATS)[number];

export const FIGURE_WIDTH = { min: 60, max: 300, usual: 85 } as const;
export const DPI = { min: 72, max: 1200, usual: 300 } as const;

export const exportSettingsSchema = z.object({
  paper: z.enum(['a4', 'letter']).default('a4'),
  /** Of SVG and PNG files, in millimetres. */
  figureWidth: z.number().min(FIGURE_WIDTH.min).max(FIGURE_WIDTH.max).default(FIGURE_WIDTH.usual),
  dpi: z.int().min(DPI.min).max(DPI.max).default(DPI.usual),
});

export type ExportSettingsInput = z.input<typeof exportSettingsSchema>;
export type ExportSettings = z.output<typeof exportSettingsSchema>;

const ALLOWED: Readonly<Record<keyof ExportSettings, string>> = {
  paper: 'a4 or letter',
  figureWidth: `a number of millimetres from ${FIGURE_WIDTH.min} to ${FIGURE_WIDTH.max}`,
  dpi: `a whole number from ${DPI.min} to ${DPI.max}`,
};

/** Fills in the defaults. `nameOf` gives the name by which the user knows a setting, for the error message. */
export function resolveExportSettings(
  input: ExportSettingsInput,
  nameOf = (name: string) => name,
): ExportSettings {
  const parsed = exportSettingsSchema.safeParse(input);
  if (parsed.success) return parsed.data;
  const name = parsed.error.issues[0].path[0] as keyof ExportSettings;
  throw new InputError(`${nameOf(name)} must be ${ALLOWED[name]}.`);
}

export function pixelWidth(millimetres: number, dpi: number): number {
  return Math.round((millimetres / 25.4) * dpi);
}
