// The parts of an xlsx or ods file, made fit for SheetJS, which checks neither sizes nor check values.
import { zipSync } from 'fflate';
import { InputError } from '../../work/errors';
import { LIMITS, megabytes } from '../limits';
import { counted } from '../wording';
import { damaged } from './unpack';
import { unzipEntry, type ZipEntry } from './zip';

export function checkWorkbookSize(bytes: number): void {
  if (bytes <= LIMITS.workbookBytes) return;
  throw new InputError(
    `The workbook unpacks to more than ${megabytes(LIMITS.workbookBytes)}, which is the most that can be read. Save the sheet as CSV, which may be far larger.`,
  );
}

/** OpenDocument may say that a cell repeats, and SheetJS would make every copy. */
function checkRepeats(content: Uint8Array): void {
  const tags = new TextDecoder()
    .decode(content)
    .matchAll(/<(?:\w+:)?(?:covered-)?table-(row|cell)\b[^<>]*>/g);
  let [rows, cells] = [1, 0];
  for (const [tag, kind] of tags) {
    const repeats = Number(/-repeated=["'](\d+)/.exec(tag)?.[1] ?? 1);
    if (kind === 'row') rows = repeats;
    else if (!tag.endsWith('/>') || tag.includes('value')) cells += rows * repeats;
    if (cells > LIMITS.workbookCells) {
      throw new InputError(
        `The workbook has more than ${counted(LIMITS.workbookCells, 'cell')}, which is the most that can be read. Save the sheet as CSV, which may be far larger.`,
      );
    }
  }
}

const CONTENT_TYPES = /\[Content_Types\]\.xml$/i;

/**
 * The parts of an xlsx or ods file, if the archive is one. An xlsx file may keep them anywhere, and says what it is
 * in its list of content types. One that was unpacked and packed again has them all within a folder.
 */
export function workbookParts(entries: readonly ZipEntry[]): ZipEntry[] | undefined {
  if (entries.some(({ name }) => /^xl\/|^content\.xml$/i.test(name))) return [...entries];
  const types = entries.find(({ name }) => CONTENT_TYPES.test(name));
  if (!types) return undefined;
  checkWorkbookSize(types.size);
  if (!/(?:spreadsheetml|ms-excel)\.[\w.]*main/.test(new TextDecoder().decode(unzipEntry(types))))
    return undefined;
  const folder = types.name.replace(CONTENT_TYPES, '');
  return entries
    .filter(({ name }) => name.startsWith(folder))
    .map((entry) => ({ ...entry, name: entry.name.slice(folder.length) }));
}

/** SheetJS follows a link that starts at the archive's root only into the folder xl. */
const withoutRoot = (links: Uint8Array) =>
  new TextEncoder().encode(new TextDecoder().decode(links).replace(/(Target=["'])\/(?!xl\/)/g, '$1'));

/** A row or a cell whose place no sheet has. */
const OUT_OF_PLACE = /<(?:\w+:)?(?:c|row)\s(?:[^<>]*\s)?r=(?!["']\$?[a-z]{0,3}\$?\d{0,7}["'])/i;
const HYPERLINK = /<(\w+:)?hyperlink\s/g;

/** SheetJS would make room up to any cell, and a cell for each that a hyperlink covers, even whole columns. */
function checkedSheet(sheet: Uint8Array): Uint8Array {
  const xml = new TextDecoder().decode(sheet);
  if (OUT_OF_PLACE.test(xml)) throw damaged('workbook');
  return xml.search(HYPERLINK) < 0 ? sheet : new TextEncoder().encode(xml.replace(HYPERLINK, '<$1unread '));
}

function checkedPart(entry: ZipEntry): Uint8Array {
  const part = unzipEntry(entry);
  if (entry.name === 'content.xml') checkRepeats(part);
  if (/\.(?:xml|bin)\.rels$/i.test(entry.name)) return withoutRoot(part);
  const isSheet = /<(?:\w+:)?worksheet\b/.test(new TextDecoder().decode(part.subarray(0, 512)));
  return isSheet ? checkedSheet(part) : part;
}

/** An archive of the same parts, without compression and without the pictures. */
export function repacked(entries: readonly ZipEntry[]): Uint8Array {
  const parts = entries.filter(({ name }) => !/\/$|\.(?:png|jpe?g|gif|emf|wmf|tiff?)$/i.test(name));
  checkWorkbookSize(parts.reduce((sum, { size }) => sum + size, 0));
  return zipSync(Object.fromEntries(parts.map((part) => [part.name, checkedPart(part)])), { level: 0 });
}
