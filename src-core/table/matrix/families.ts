// Programs that quantify proteins or genes write several columns for each sample, such as "Intensity P01" and
// "LFQ intensity P01". The columns of one measure are a family.

/** The longer of two names with one start comes first. */
const QUANTITIES = [
  '(?:max ?)?lfq intensity|(?:reporter |unique |total |razor )?intensity(?: corrected)?(?! count)|ibaq(?! peptides$)|top3',
  'ratio [hm]/[lm] normalized|ratio [hm]/[lm](?! (?:count|variability|iso|type))|(?:normali[sz]ed |raw )?(?:abundances?|area)|(?:pg )?quantity',
  'fpkm|rpkm|tpm|cpm|(?:normali[sz]ed|raw|read|expected) counts?|counts?|reads|avg (?:signal|beta)',
];
/** They say how well a sample was measured. */
const QUALITIES = [
  '(?:razor \\+ unique |unique )?peptides|ms/ms count|(?:unique |total )?spectral count|reporter intensity count',
  'sequence coverage|identification type|detection(?: p ?val(?:ue)?)?|p ?val(?:ue)?|bead stderr|avg nbeads',
];

/** R turns the spaces in a name into points. */
const measureAt = (measures: readonly string[]) => {
  const any = measures.join('|').replaceAll(' ', '[ _.]');
  return [
    new RegExp(`^(?<measure>${any})[ _.:]+(?<sample>.+)$`, 'i'),
    new RegExp(`^(?<sample>.+?)[ _.:]+(?<measure>${any})$`, 'i'),
  ];
};
const PATTERNS = { quality: measureAt(QUALITIES), quantity: measureAt(QUANTITIES) };

function partsOf(name: string, patterns: readonly RegExp[]): Record<string, string> | undefined {
  return patterns.map((pattern) => pattern.exec(name)?.groups).find(Boolean);
}

/** "P01" for "LFQ intensity P01". */
export const withoutMeasure = (name: string) => partsOf(name, PATTERNS.quantity)?.sample ?? name;

export interface Family {
  readonly measure: string;
  readonly isQuantity: boolean;
  readonly columns: number[];
}

export function findFamilies(names: readonly string[], columns: readonly number[]): Family[] {
  const families = new Map<string, Family>();
  for (const column of columns) {
    const quality = partsOf(names[column], PATTERNS.quality);
    const measure = (quality ?? partsOf(names[column], PATTERNS.quantity))?.measure;
    if (!measure) continue;
    if (!families.has(measure)) families.set(measure, { measure, isQuantity: !quality, columns: [] });
    families.get(measure)?.columns.push(column);
  }
  return [...families.values()].filter((family) => family.columns.length > 1);
}
