import { readFileSync } from 'node:fs';
import { createCanvas, GlobalFonts, type SKRSContext2D } from '@napi-rs/canvas';
import { assetPath } from '../assets';

const FILES = { regular: 'fonts/Inter-Regular.ttf', bold: 'fonts/Inter-SemiBold.ttf' };

/**
 * Neither the canvas nor the SVG route into a PDF can switch an OpenType feature off, so this changes its tag to one
 * that nothing asks for.
 */
function disable(font: Buffer, table: 'GSUB' | 'GPOS', feature: string): void {
  const start = font.readUInt32BE(font.indexOf(table) + 8);
  const features = start + font.readUInt16BE(start + 6);
  for (let i = 0; i < font.readUInt16BE(features); i++) {
    const tag = features + 2 + 6 * i;
    if (font.toString('ascii', tag, tag + 4) === feature) font.write('_', tag + 3, 'ascii');
  }
}

export function bundledFont(weight: keyof typeof FILES): Buffer {
  const font = readFileSync(assetPath(FILES[weight]));
  // Inter's contextual forms would turn "->" in a name into an arrow.
  disable(font, 'GSUB', 'calt');
  // Its kerning tucks a point under a 7, so that in small type 7.7 reads as 77.
  disable(font, 'GPOS', 'kern');
  return font;
}

let ruler: SKRSContext2D | undefined;

/** A context for measuring text. From the first call on, every canvas knows Inter. */
export function textRuler(): SKRSContext2D {
  if (!ruler) {
    GlobalFonts.register(bundledFont('regular'), 'Inter');
    // Under one name, the canvas would take whichever weight came last.
    GlobalFonts.register(bundledFont('bold'), 'InterSemiBold');
    ruler = createCanvas(1, 1).getContext('2d');
  }
  return ruler;
}
