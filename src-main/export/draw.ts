// Figures without a window. Sizes are in CSS pixels, 96 to the inch.
import { createCanvas } from '@napi-rs/canvas';
import { BasicPlatform, Chart, type ChartItem, type Plugin, registerables } from 'chart.js';
import { type Figure, PRINT } from '../../src-core/figures/figure';
import { textRuler } from './fonts';
import { escapeMarkup } from './markup';
import { withDensity } from './png-density';
import { SvgContext } from './svg-context';

Chart.register(...registerables);

export interface Size {
  readonly width: number;
  readonly height: number;
}

export function sizeAt(figure: Figure, width: number, maxHeight = Infinity): Size {
  const whole = Math.round(width);
  return { width: whole, height: Math.floor(Math.min(figure.height(whole, PRINT), maxHeight)) };
}

const paper: Plugin = {
  id: 'paper',
  beforeDraw({ ctx, width, height }) {
    ctx.save();
    ctx.fillStyle = PRINT.background;
    ctx.fillRect(0, 0, width + 1, height + 1);
    ctx.restore();
  },
};

/** `take` reads the picture, which is gone once the chart is released. */
function draw<Picture>(
  figure: Figure,
  canvas: unknown,
  devicePixelRatio: number,
  take: () => Picture,
): Picture {
  textRuler();
  const config = figure.config(PRINT);
  const chart = new Chart(canvas as ChartItem, {
    ...config,
    platform: BasicPlatform,
    options: { ...config.options, responsive: false, animation: false, devicePixelRatio },
    plugins: [paper, ...(config.plugins ?? [])],
  });
  try {
    return take();
  } finally {
    chart.destroy();
  }
}

export interface SvgOptions {
  /** The printed width. Without it the picture has no size of its own. */
  readonly millimetres?: number;
  readonly textContent?: (text: string) => string;
}

export function drawSvg(
  figure: Figure,
  { width, height }: Size,
  { millimetres, textContent }: SvgOptions = {},
): string {
  const canvas = { width, height, getContext: (): SvgContext => context };
  const context = new SvgContext(canvas, { idPrefix: figure.id.replace(/[^\w-]/g, '-'), textContent });
  const printed = millimetres
    ? ` width="${millimetres}mm" height="${((millimetres * height) / width).toFixed(2)}mm"`
    : '';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg"${printed} viewBox="0 0 ${width} ${height}" role="img" style="font-variant-ligatures: none; font-kerning: none" font-family="${PRINT.fontFamily.replaceAll('"', "'")}">`,
    `<title>${escapeMarkup(figure.title)}</title>`,
    `<desc>${escapeMarkup(figure.alt)}</desc>`,
    draw(figure, canvas, 1, () => context.content),
    '</svg>',
  ].join('\n');
}

export function drawPng(figure: Figure, { width, height }: Size, pixelsWide: number, dpi: number): Buffer {
  const canvas = createCanvas(width, height);
  // Chart.js rounds the product of width and ratio down, so it must not fall a hair short.
  const ratio = (pixelsWide + 0.01) / width;
  return withDensity(
    draw(figure, canvas, ratio, () => canvas.toBuffer('image/png')),
    dpi,
  );
}
