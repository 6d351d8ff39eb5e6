import { readFileSync } from 'node:fs';
import { createCanvas, GlobalFonts, type SKRSContext2D } from '@napi-rs/canvas';
import { assetPath } from '../assets';

const FILES = { regular: 'fonts/Inter-Regular.ttf', bold: 'fonts/Inter-SemiBold.ttf' };

/**
 * Inter's contextual forms would turn "->" in a name into an arrow, and "2x2" into a product. Neither the canvas nor
 * the SVG route into a PDF can switch a feature off, so its tag is changed to one that nothing asks for.
 */
function withoutContextualForms(font: Buffer): Buffer {
  const substitutions = font.readUInt32BE(font.indexOf('GSUB') + 8);
  const features = substitutions + font.readUInt16BE(substitutions + 6);
  for (let i = 0; i < font.readUInt16BE(features); i++) {
    const tag = features + 2 + 6 * i;
    if (font.toString('ascii', tag, tag + 4) === 'calt') font.write('calu', tag, 'ascii');
  }
  return font;
}

export function bundledFont(weight: keyof typeof FILES): Buffer {
  return withoutContextualForms(readFileSync(assetPath(FILES[weight])));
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
