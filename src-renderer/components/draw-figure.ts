import { Chart, registerables, type Plugin } from 'chart.js';
import { LIGHT, type Figure, type Theme } from '../../src-core/figures/figure';

Chart.register(...registerables, {
  // Kerning tucks a decimal point under a 7. Sizing a canvas resets its state, so this is set at each drawing.
  id: 'unkerned',
  beforeLayout: ({ ctx }) => void (ctx.fontKerning = 'none'),
  beforeDraw: ({ ctx }) => void (ctx.fontKerning = 'none'),
} satisfies Plugin);

/** A canvas neither waits for a font nor asks for one, so text drawn too early would stay in the fallback face. */
export async function loadChartFonts(figure: Figure): Promise<void> {
  const text = `a ${figure.title} ${figure.alt}`;
  await Promise.all([400, 500, 600].map((weight) => document.fonts.load(`${weight} 12px Inter`, text)));
}

export function drawFigure(
  canvas: HTMLCanvasElement,
  figure: Figure,
  theme: Theme,
  width: number,
  devicePixelRatio: number,
): Chart {
  canvas.width = width;
  canvas.height = figure.height(width, theme);
  const config = figure.config(theme);
  config.options = {
    ...config.options,
    responsive: false,
    maintainAspectRatio: false,
    animation: false,
    devicePixelRatio,
  };
  return new Chart(canvas, config);
}

const COPY_WIDTH = 600;
const COPY_SCALE = 3;

/** Always dark on white, whatever the window's theme: a copy is bound for a document or a slide. */
export async function copyFigure(figure: Figure): Promise<void> {
  const canvas = document.createElement('canvas');
  const chart = drawFigure(canvas, figure, LIGHT, COPY_WIDTH, COPY_SCALE);
  const { ctx } = chart;
  ctx.globalCompositeOperation = 'destination-over';
  ctx.fillStyle = LIGHT.background;
  ctx.fillRect(0, 0, canvas.width, canvas.height);
  const picture = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  chart.destroy();
  if (!picture) throw new Error('The figure could not be drawn.');
  await navigator.clipboard.write([new ClipboardItem({ [picture.type]: picture })]);
}
