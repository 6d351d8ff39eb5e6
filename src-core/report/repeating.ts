import { textColumns } from '../figures/data-table';
import { commandBlock } from './command-line';
import { type Block, heading, paragraph, tableBlock } from './document';
import type { Provenance } from './provenance';
import { stepsFileNote } from './steps';

const FILE_ROLES = { data: 'Data', samples: 'Sample sheet', probes: 'Probe map', test: 'Test rows' } as const;

export interface Repetition {
  readonly version: string;
  readonly seed: number;
  readonly provenance: Provenance;
  /** Not yet quoted. */
  readonly words: readonly string[];
}

export function repeatingSection({ version, seed, provenance, words }: Repetition): Block[] {
  const files = (Object.keys(FILE_ROLES) as (keyof typeof FILE_ROLES)[]).flatMap((role) => {
    const file = provenance[role];
    return file
      ? [
          [FILE_ROLES[role], file.name],
          ['SHA-256', file.sha256],
        ]
      : [];
  });
  return [
    heading('Repeating this analysis'),
    tableBlock({
      id: 'provenance',
      title: 'Software and data',
      columns: textColumns('Item', 'Value'),
      rows: [['Software', `NVSD ${version}`], ['Seed', String(seed)], ...files],
      indented: files.flatMap((_, i) => (i % 2 === 1 ? i + 2 : [])),
    }),
    paragraph(
      'With the same version, this command gives the same numbers. Run it in bash or zsh, in the folder that holds the data:',
    ),
    commandBlock(words),
    ...stepsFileNote(words),
  ];
}
