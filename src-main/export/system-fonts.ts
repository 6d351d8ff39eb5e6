// Finds an installed font for a character that Inter lacks.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
// The plain `fontkit` entry reads files of its own at run time, and so cannot be bundled.
import { create, type Font, registerFormat } from 'fontkit/core';
import { TrueTypeCollection } from 'fontkit/formats/TrueTypeCollection';
import { TTFFont } from 'fontkit/formats/TTFFont';

registerFormat(TTFFont);
registerFormat(TrueTypeCollection);

export interface Face {
  readonly path: string;
  readonly font: Font;
  /** Its name within a collection of fonts. */
  readonly member?: string;
}

function fontFolders(): string[] {
  const home = homedir();
  if (process.platform === 'win32') {
    return [
      join(process.env.WINDIR ?? 'C:\\Windows', 'Fonts'),
      join(home, 'AppData/Local/Microsoft/Windows/Fonts'),
    ];
  }
  if (process.platform === 'darwin')
    return ['/System/Library/Fonts', '/Library/Fonts', join(home, 'Library/Fonts')];
  return [
    '/usr/share/fonts',
    '/usr/local/share/fonts',
    join(home, '.local/share/fonts'),
    join(home, '.fonts'),
  ];
}

function fontFilesIn(folder: string, depth = 4): string[] {
  try {
    return readdirSync(folder).flatMap((name) => {
      const path = join(folder, name);
      if (/\.(ttf|otf|ttc)$/i.test(name)) return path;
      return depth > 0 && statSync(path, { throwIfNoEntry: false })?.isDirectory()
        ? fontFilesIn(path, depth - 1)
        : [];
    });
  } catch {
    return [];
  }
}

/** Upright sans-serif faces of wide coverage go best with Inter, and are tried first. */
function rank(path: string): number {
  const name = basename(path);
  const wide =
    /^(DejaVuSans\.|NotoSans|arial\.|Arial Unicode|segoeui\.|msyh\.|YuGothR|malgun\.|Nirmala\.|Hiragino Sans)/i;
  return (
    (/bold|italic|oblique|light|thin|black|condensed|mono/i.test(name) ? 2 : 0) + (wide.test(name) ? 0 : 1)
  );
}

/** The font in a file, or the first of a collection. */
export function parseFont(bytes: Uint8Array): Omit<Face, 'path'> {
  const opened = create(bytes);
  if (!('fonts' in opened)) return { font: opened };
  const [font] = opened.fonts;
  return { font, member: font.postscriptName ?? undefined };
}

function open(path: string): Face | undefined {
  try {
    // Emoji fonts hold pictures, which a PDF cannot use as text. LastResort has a box for every character.
    if (/emoji|lastresort/i.test(path)) return undefined;
    const face = { path, ...parseFont(readFileSync(path)) };
    const { postscriptName, 'OS/2': metrics } = face.font;
    return postscriptName && !metrics.fsType.noEmbedding ? face : undefined;
  } catch {
    return undefined;
  }
}

function draws({ font }: Face, codePoint: number): boolean {
  try {
    return font.hasGlyphForCodePoint(codePoint) && font.glyphForCodePoint(codePoint).path !== undefined;
  } catch {
    return false;
  }
}

/** For each of these characters that some installed font can draw, that font. Each file is read at most once. */
export function findFaces(codePoints: Iterable<number>, folders = fontFolders()): Map<number, Face> {
  const wanted = new Set(codePoints);
  const found = new Map<number, Face>();
  if (wanted.size === 0) return found;
  const paths = folders
    .flatMap((folder) => fontFilesIn(folder))
    .sort((a, b) => rank(a) - rank(b) || (a < b ? -1 : 1));
  for (const path of paths) {
    const face = open(path);
    for (const codePoint of wanted) {
      if (!face || !draws(face, codePoint)) continue;
      found.set(codePoint, face);
      wanted.delete(codePoint);
    }
    if (wanted.size === 0) break;
  }
  return found;
}
