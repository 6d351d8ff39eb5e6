import { InputError } from '../work/errors';

/** One gene per line. Blank lines and lines that start with # are passed over. */
export function parseGeneList(text: string, fileName: string): string[] {
  const refuse = (cause: string) =>
    new InputError(
      `"${fileName}" cannot be read as a list of genes. ${cause} Give one Entrez identifier or symbol per line.`,
    );
  if (text.includes('\0')) throw refuse('It is not a text file.');

  const genes = text.split(/\r\n?|\n/).flatMap((line, i) => {
    if (line.trimStart().startsWith('#')) return [];
    const fields = line
      .split(/[\t,;]/)
      .map((field) => field.trim().replace(/^"(.*)"$/, '$1'))
      .filter(Boolean);
    // A second column of counts or ranks would pass for Entrez identifiers, so none is guessed at.
    if (fields.length > 1) throw refuse(`Line ${i + 1} has ${fields.length} entries.`);
    return fields;
  });
  if (genes.length === 0) throw refuse('It names no gene.');
  return genes;
}
