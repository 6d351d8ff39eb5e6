import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { textColumns } from '../../../src-core/figures/data-table';
import { heading, paragraph, tableBlock } from '../../../src-core/report/document';
import { renderDocument } from '../../../src-main/export/export';

const hasPoppler = spawnSync('pdftotext', ['-v']).status === 0;

it.skipIf(!hasPoppler)(
  'leaves no PDF page blank, no heading stranded and no row out, wherever a page ends',
  async () => {
    const lengths = Array.from({ length: 30 }, (_, i) => 1 + ((7 * i) % 23));
    const blocks = lengths.flatMap((length, i) => [
      heading(`Heading ${i}`),
      ...(i % 2 ? [paragraph('Introduction.')] : []),
      tableBlock({
        id: 'rows',
        title: 'Caption',
        columns: textColumns('Column'),
        rows: Array.from({ length }, (_, row) => [row % 3 ? 'Part' : 'Row']),
        indented: Array.from({ length }, (_, row) => row).filter((row) => row % 3),
      }),
    ]);
    const [{ bytes }] = await renderDocument({ title: 'Title', blocks }, 'pdf');
    const { stdout } = spawnSync('pdftotext', ['-layout', '-', '-'], { input: bytes, encoding: 'utf8' });

    expect(stdout.match(/Row|Part/g)).toHaveLength(lengths.reduce((a, b) => a + b));
    for (const page of stdout.split('\f').slice(0, -1)) {
      const lines = page
        .split('\n')
        .map((line) => line.trim())
        .filter(Boolean)
        .slice(0, -1);
      expect(lines.at(-1)).toMatch(/^(Row|Part)$/);
      expect(lines.find((line) => /^(Row|Part)$/.test(line))).toBe('Row');
    }
  },
);
