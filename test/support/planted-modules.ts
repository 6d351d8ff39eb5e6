import { draws, plainTable } from './plain-table';

export interface PlantedDesign {
  readonly seed: number;
  readonly rows: number;
  /** Genes that have nothing to do with the outcome. */
  readonly bystanders: number;
}

export const PLANTED_SIZE = 40;

/**
 * Simulated expression with two planted pathways, each a hidden activity that its genes measure with noise. The outcome
 * rises with the first and is U-shaped in the second. `gmt` holds both, among decoy sets of bystanders.
 */
export function plantedModules({ seed, rows, bystanders }: PlantedDesign) {
  const draw = draws(seed, rows);
  const [rising, curved] = [draw.uniform(), draw.uniform()];
  const pathway = (name: string, activity: number[]) =>
    Object.fromEntries(
      Array.from({ length: PLANTED_SIZE }, (_, j) => [
        `${name}${j}`,
        draw.column((row) => activity[row] + 0.2 * draw.noise()),
      ]),
    );
  const genes = {
    ...pathway('rising', rising),
    ...pathway('curved', curved),
    ...draw.bystanders(bystanders),
  };
  const y = draw.column((row) => rising[row] + 2 * curved[row] ** 2 + 0.2 * draw.noise());

  const names = Object.keys(genes);
  const lines = [];
  for (let from = 0; from < names.length; from += PLANTED_SIZE) {
    const id = ['rising', 'curved'][from / PLANTED_SIZE] ?? `decoy${from}`;
    lines.push([id, 'na', ...names.slice(from, from + PLANTED_SIZE)].join('\t'));
  }
  const data = { y, ...genes };
  const csv = () =>
    [Object.keys(data), ...y.map((_, row) => Object.values(data).map((x) => x[row].toFixed(4)))].join('\n');
  return { data, table: plainTable(data), gmt: lines.join('\n'), csv };
}
