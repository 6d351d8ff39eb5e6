import { readFileSync } from 'node:fs';
import { createCanvas, GlobalFonts, type SKRSContext2D } from '@napi-rs/canvas';
import { assetPath } from '../assets';

const FILES = { regular: 'fonts/Inter-Regular.ttf', bold: 'fonts/Inter-SemiBold.ttf' };

export function bundledFont(weight: keyof typeof FILES): Buffer {
  return readFileSync(assetPath(FILES[weight]));
}

let ruler: SKRSContext2D | undefined;

/** A context for measuring text. From the first call on, every canvas knows Inter. */
export function textRuler(): SKRSContext2D {
  if (!ruler) {
    GlobalFonts.register(bundledFont('regular'), 'Inter');
    GlobalFonts.register(bundledFont('bold'), 'Inter');
    ruler = createCanvas(1, 1).getContext('2d');
  }
  return ruler;
}
