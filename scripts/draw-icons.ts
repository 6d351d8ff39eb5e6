// Draws assets/icons/icon.svg in the sizes and containers that the three systems want. Run it after changing that file.
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { readFileSync, writeFileSync } from 'node:fs';
import { inRoot } from './build/root';

const LINUX_SIZES = [16, 32, 48, 64, 128, 256, 512];
const WINDOWS_SIZES = [16, 24, 32, 48, 64, 256];
const MAC_TYPES = { ic11: 32, ic12: 64, ic07: 128, ic08: 256, ic09: 512, ic10: 1024 };

const inIcons = (name: string) => inRoot('assets', 'icons', name);
const drawing = readFileSync(inIcons('icon.svg'), 'utf8');

async function png(size: number): Promise<Buffer> {
  const image = await loadImage(
    Buffer.from(drawing.replace('<svg ', `<svg width="${size}" height="${size}" `)),
  );
  const canvas = createCanvas(size, size);
  canvas.getContext('2d').drawImage(image, 0, 0);
  return canvas.toBuffer('image/png');
}

/** A six-byte header, sixteen bytes per image, then the images. */
async function ico(): Promise<Buffer> {
  const images = await Promise.all(WINDOWS_SIZES.map(png));
  const directory = Buffer.alloc(6 + 16 * images.length);
  directory.writeUInt16LE(1, 2);
  directory.writeUInt16LE(images.length, 4);
  let offset = directory.length;
  images.forEach((image, i) => {
    const entry = directory.subarray(6 + 16 * i);
    entry[0] = entry[1] = WINDOWS_SIZES[i] % 256;
    entry.writeUInt16LE(1, 4);
    entry.writeUInt16LE(32, 6);
    entry.writeUInt32LE(image.length, 8);
    entry.writeUInt32LE(offset, 12);
    offset += image.length;
  });
  return Buffer.concat([directory, ...images]);
}

/** Nested chunks, each a type and a length that counts its own eight bytes. */
async function icns(): Promise<Buffer> {
  const chunk = (type: string, body: Buffer) => {
    const head = Buffer.alloc(8, type);
    head.writeUInt32BE(8 + body.length, 4);
    return Buffer.concat([head, body]);
  };
  const images = Object.entries(MAC_TYPES).map(async ([type, size]) => chunk(type, await png(size)));
  return chunk('icns', Buffer.concat(await Promise.all(images)));
}

for (const size of LINUX_SIZES) writeFileSync(inIcons(`${size}x${size}.png`), await png(size));
writeFileSync(inIcons('icon.ico'), await ico());
writeFileSync(inIcons('icon.icns'), await icns());
