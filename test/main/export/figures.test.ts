import { crc32 } from 'node:zlib';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { describe, expect, it } from 'vitest';
import { pathFigure } from '../../../src-core/figures/path';
import { allRunFigures, runFigures } from '../../../src-core/figures/run';
import { drawPng, drawSvg, sizeAt } from '../../../src-main/export/draw';
import { renderFigure } from '../../../src-main/export/export';
import { textRuler } from '../../../src-main/export/fonts';
import { binaryRun, continuousRun } from '../../core/report/awkward-run';

/** Which pixels are clearly blue, orange or green: the data, and not the text or the grid. */
async function colouredPixels(bytes: Buffer, width: number, height: number): Promise<boolean[]> {
  const pen = createCanvas(width, height).getContext('2d');
  pen.drawImage(await loadImage(bytes), 0, 0);
  const { data } = pen.getImageData(0, 0, width, height);
  return Array.from({ length: width * height }, (_, i) => Math.abs(data[4 * i] - data[4 * i + 2]) > 35);
}

describe('PNG figures', () => {
  it.each([
    [85, 300, 1004],
    [180, 600, 4252],
    [114.3, 72, 324],
  ])('of %s mm at %s dpi are %s pixels wide, and say so', async (figureWidth, dpi, pixels) => {
    const png = Buffer.from(await renderFigure(pathFigure([]), 'png', { figureWidth, dpi }));
    expect(png.readUInt32BE(16)).toBe(pixels);
    const at = png.indexOf('pHYs');
    expect(at).toBeLessThan(png.indexOf('IDAT'));
    expect(
      [png.readUInt32BE(at + 4), png.readUInt32BE(at + 8)].map((perMetre) => Math.round(perMetre * 0.0254)),
    ).toEqual([dpi, dpi]);
    expect(png[at + 12]).toBe(1);
    expect(png.readUInt32BE(at + 13)).toBe(crc32(png.subarray(at, at + 13)));
  });

  it('refuse a size that cannot be drawn', async () => {
    await expect(renderFigure(pathFigure([]), 'png', { dpi: 50_000 })).rejects.toThrow(
      'dpi must be a whole number from 72 to 1200.',
    );
  });

  it('set names as they are spelled, and decimal points in the open', () => {
    const ruler = textRuler();
    ruler.font = '100px Inter';

    const width = (text: string) => ruler.measureText(text).width;
    expect(width('->')).toBeCloseTo(width('-') + width('>'), 0);
    expect(width('7.')).toBeCloseTo(width('7') + width('.'), 0);
  });
});

describe('SVG figures', () => {
  it('have their printed width, type of 7.5 points, and names as escaped text', async () => {
    const { frequency } = runFigures((await continuousRun()).result);
    const svg = Buffer.from(await renderFigure(frequency, 'svg')).toString();
    expect(svg).toContain('width="85mm"');
    const unitsWide = Number(/viewBox="0 0 (\d+)/.exec(svg)[1]);
    for (const [, size] of svg.matchAll(/font-size="([\d.]+)"/g))
      expect(((size * 85) / unitsWide / 25.4) * 72).toBeCloseTo(7.5, 1);
    for (const name of ['IL-1β &lt;5 µg/L', 'Возраст', '&lt;b&gt;x&lt;/b&gt;', '=1+1'])
      expect(svg).toContain(`>${name}</text>`);
    expect(svg).not.toContain('<b>');
  });

  it.each([continuousRun, binaryRun])('show what the canvas shows (%#)', async (run) => {
    for (const figure of allRunFigures((await run()).result)) {
      const size = sizeAt(figure, 321);
      const [width, height] = [2 * size.width, 2 * size.height];
      const svg = drawSvg(figure, size).replace('<svg', `<svg width="${width}" height="${height}"`);
      expect(svg).not.toMatch(/NaN|Infinity|undefined/);
      const vector = await colouredPixels(Buffer.from(svg), width, height);
      const raster = await colouredPixels(drawPng(figure, size, width, 192), width, height);
      const both = raster.filter((coloured, i) => coloured && vector[i]).length;
      const either = raster.filter((coloured, i) => coloured || vector[i]).length;
      expect(both / either, figure.id).toBeGreaterThan(0.85);
    }
  });
});
