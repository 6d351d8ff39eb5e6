// pdfmake has no font fallback and no right-to-left layout. This gives it text in runs that it can set.
import { readFileSync } from 'node:fs';

import { bundledFont } from './fonts';
import { type Face, findFaces, parseFont } from './system-fonts';

export interface Run {
  readonly text: string;
  /** Absent for Inter. */
  readonly font?: string;
}

const RIGHT_TO_LEFT = '[\\p{scx=Arabic}\\p{scx=Hebrew}\\p{scx=Syriac}\\p{scx=Thaana}]';
const RIGHT_TO_LEFT_WORD = `(?:(?![\\p{N}\\p{P}])${RIGHT_TO_LEFT}\\p{M}*)+`;
const RIGHT_TO_LEFT_PHRASE = new RegExp(`${RIGHT_TO_LEFT_WORD}(?:[ _]${RIGHT_TO_LEFT_WORD})+`, 'gu');

/** The font engine sets each such word correctly, but the words one after another from the left. */
function inVisualOrder(text: string): string {
  return text.replace(RIGHT_TO_LEFT_PHRASE, (phrase) =>
    phrase
      .split(/([ _])/)
      .reverse()
      .join(''),
  );
}

const codePointsOf = (text: string) => Array.from(text, (character) => character.codePointAt(0) ?? 0);

export class PdfFonts {
  private readonly inter = parseFont(bundledFont('regular')).font;
  private readonly faces: ReadonlyMap<number, Face>;
  private readonly used: Face[];

  /** `sample` holds every character that the document may show. */
  constructor(sample: string, folders?: string[]) {
    this.faces = findFaces(
      codePointsOf(sample).filter((codePoint) => !this.inInter(codePoint)),
      folders,
    );
    this.used = [...new Set(this.faces.values())];
  }

  private inInter(codePoint: number): boolean {
    return codePoint === 0x0a || (codePoint >= 0x20 && this.inter.hasGlyphForCodePoint(codePoint));
  }

  /** A character that no installed font has is spelled out, as in `[U+1F9EA]`, so that names stay distinct. */
  runs(text: string): Run[] {
    const runs: Run[] = [];
    for (const codePoint of codePointsOf(inVisualOrder(text.replace(/\r\n?/g, '\n').replaceAll('\t', ' ')))) {
      const face = codePoint >= 0x20 ? this.faces.get(codePoint) : undefined;
      const font = face && `Fallback${this.used.indexOf(face)}`;
      const shown =
        face || this.inInter(codePoint)
          ? String.fromCodePoint(codePoint)
          : `[U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}]`;
      const last = runs.at(-1);
      if (last && last.font === font) runs[runs.length - 1] = { ...last, text: last.text + shown };
      else runs.push({ text: shown, ...(font && { font }) });
    }
    return runs;
  }

  boldRuns(text: string): (Run & { bold: true })[] {
    return this.runs(text).map((run) => ({ ...run, bold: true }));
  }

  /** The font files by name, and the families made of them, as pdfmake takes them. */
  definitions() {
    const family = <Source>(normal: Source, bold = normal) => ({
      normal,
      bold,
      italics: normal,
      bolditalics: bold,
    });
    const files: Record<string, Buffer> = {
      'Inter-Regular': bundledFont('regular'),
      'Inter-SemiBold': bundledFont('bold'),
    };
    const families: Record<string, ReturnType<typeof family<string | [string, string]>>> = {
      Inter: family('Inter-Regular', 'Inter-SemiBold'),
    };
    this.used.forEach(({ path, member }, i) => {
      const name = `Fallback${i}`;
      files[name] = readFileSync(path);
      families[name] = family<string | [string, string]>(member ? [name, member] : name);
    });
    return { files, families };
  }
}
