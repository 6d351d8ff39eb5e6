import { describe, expect, it } from 'vitest';
import { readDictionary } from '../../../src-core/steps/dictionary';
import { accountOf, replaySteps } from '../../../src-core/steps/replay';
import type { Step } from '../../../src-core/table/step';
import { after, cellsOf, columnOf, fileOf, tableOf, warningsOf } from './tables';

const CSV = `id,race,pain,weight,bp,smoker
P1,1,mild,70,120/80,yes
P2,2,severe,750,135/85 mmHg,
P3,3,none,999,,yes
P4,1,moderate,50,refused,
`;
const table = tableOf(CSV, { columns: { pain: { kind: 'categorical' } } });

describe('recoding', () => {
  it('merges neighbours of a scale, which stays one', () => {
    const changes = [{ from: ['none', 'mild'], to: 'slight' }];
    const merged = after(table, { kind: 'recode', column: 'pain', changes });
    expect(cellsOf(merged, 'pain')).toEqual(['slight', 'severe', 'slight', 'moderate']);
    expect(columnOf(merged, 'pain')).toMatchObject({
      levels: ['slight', 'moderate', 'severe'],
      order: 'scale',
    });
    expect(merged.preparation.records[0]).toMatchObject({
      text: 'In "pain", "none" and "mild" became "slight".',
      changed: 2,
    });
  });

  it('sets one against the rest, which is the reference', () => {
    const changes = [{ from: ['1'], to: 'White' }];
    const made = after(table, { kind: 'recode', column: 'race', into: 'white', changes, others: 'other' });
    expect(cellsOf(made, 'white')).toEqual(['White', 'other', 'other', 'White']);
    expect(columnOf(made, 'white')).toMatchObject({ reference: 'other', sources: ['race'] });
    expect(cellsOf(made, 'race')).toEqual([1, 2, 3, 1]);
  });

  it('swaps, makes a number missing, and says what it did not find', () => {
    const changes = [
      { from: ['70'], to: '50' },
      { from: ['50'], to: '70' },
      { from: ['999', '888'], to: null },
    ];
    const recoded = after(table, { kind: 'recode', column: 'weight', changes });
    expect(cellsOf(recoded, 'weight')).toEqual([50, 750, null, 70]);
    expect(warningsOf(recoded)).toEqual(['No row of "weight" has "888".']);
    expect(cellsOf(table, 'weight')).toEqual([70, 750, 999, 50]);
  });

  it('puts a value at a cut on the side that the name says', () => {
    const bands = { kind: 'bands', column: 'weight', into: 'b', cuts: [70, 750] } as const;
    expect(cellsOf(after(table, bands), 'b')).toEqual(['70 to <750', '≥750', '≥750', '<70']);
    expect(cellsOf(after(table, { ...bands, atCut: 'below' }), 'b')).toEqual([
      '≤70',
      '>70 to 750',
      '>750',
      '≤70',
    ]);
    expect(() => after(table, { ...bands, cuts: [5, 5] })).toThrow(/ascending/);
    expect(() => after(table, { ...bands, into: 'race' })).toThrow(/already a column "race"/);
  });
});

describe('cells', () => {
  it('are split, and those that cannot be are named', () => {
    const parts = after(table, { kind: 'split', column: 'bp', separator: '/', into: ['upper', 'lower'] });
    expect([cellsOf(parts, 'upper'), cellsOf(parts, 'lower')]).toEqual([
      [120, 135, null, null],
      [80, 85, null, null],
    ]);
    expect(warningsOf(parts)[0]).toMatch(/could not be split in 1 row \(data row 4\)/);
  });

  it('are filled where blank', () => {
    const filled = after(table, { kind: 'fill', columns: ['smoker'], value: 'no' });
    expect(cellsOf(filled, 'smoker')).toEqual(['yes', 'no', 'yes', 'no']);
    expect(columnOf(filled, 'smoker').levels).toEqual(['no', 'yes']);
  });

  it('take the value of their patient, if there is just one', () => {
    const visits = tableOf('patient,age,crp\n1,30,\n1,,5\n2,,6\n2,41,7\n2,,\n3,,8\n', { lastRow: 7 });
    const carried = after(visits, { kind: 'carry', columns: ['age', 'crp'], by: 'patient' });
    expect(cellsOf(carried, 'age')).toEqual([30, 30, 41, 41, 41, null]);
    expect(cellsOf(carried, 'crp')).toEqual([5, 5, 6, 7, null, 8]);
    expect(warningsOf(carried)).toEqual([expect.stringMatching(/"crp" stays blank in 1 row \(data row 5\)/)]);
  });

  const key = { column: 'id', value: 'P2' };
  const correction: Step = { kind: 'correct', column: 'weight', row: 2, from: '750', to: '75', key };

  it('are corrected, in a file of another order too', () => {
    const corrected = after(table, correction);
    expect(cellsOf(corrected, 'weight')).toEqual([70, 75, 999, 50]);
    expect(corrected.preparation.records[0].text).toBe(
      'Corrected "weight" in data row 2 from "750" to "75".',
    );
    expect(JSON.stringify(accountOf(corrected))).not.toContain('P2');
    const reordered = tableOf('id,weight\nP9,60\nP1,750\nP2,750\n');
    expect(cellsOf(after(reordered, correction), 'weight')).toEqual([60, 750, 75]);
  });

  it('are not corrected once they hold something else', () => {
    const newer = after(tableOf(CSV.replace('750', '76')), correction);
    expect(cellsOf(newer, 'weight')).toEqual([70, 76, 999, 50]);
    expect(warningsOf(newer)).toEqual([expect.stringMatching(/not corrected, since the cell now holds/)]);
  });
});

describe('a dictionary', () => {
  const dictionary = (text: string) => readDictionary(fileOf(text, 'dictionary.csv'));

  it('gives labels, units and categories, which are known by code and by label', () => {
    const step = dictionary(`name,label,unit,kind,categories
race,Ethnic group,,,3=Other; 1=White; 2=Other; 4=Asian
weight,Body weight,kg
pain,,,categorical,severe; moderate; mild; none
double,Twice the weight
gone`);
    const described = after(table, step, { kind: 'compute', name: 'double', formula: '2 * weight' });
    expect(cellsOf(described, 'race')).toEqual(['White', 'Other', 'Other', 'White']);
    expect(columnOf(described, 'race')).toMatchObject({ label: 'Ethnic group', levels: ['Other', 'White'] });
    expect(columnOf(described, 'weight')).toMatchObject({
      label: 'Body weight',
      unit: 'kg',
      kind: 'numeric',
    });
    expect(columnOf(described, 'pain').levels).toEqual(['severe', 'moderate', 'mild', 'none']);
    expect(columnOf(described, 'double').label).toBe('Twice the weight');
    expect(described.preparation.records[0].text).toMatch(/4 columns .* Not in the table: "gone"/);
    for (const where of ['race == 1', 'race == "White"', 'race != 2 and race != "Asian"'])
      expect(cellsOf(after(table, step, { kind: 'keep', where }), 'id')).toEqual(['P1', 'P4']);
  });

  it('may be separated by semicolons, and name ranges', () => {
    const { columns } = dictionary('name;categories\nsize;"<=20; 20-50; >=50=large"\n');
    expect(columns[0].categories).toEqual([
      { code: '<=20' },
      { code: '20-50' },
      { code: '>=50', label: 'large' },
    ]);
  });

  it('may be that of REDCap', () => {
    const { columns } =
      dictionary(`"Variable / Field Name","Form Name","Section Header","Field Type","Field Label","Choices, Calculations, OR Slider Labels","Field Note","Text Validation Type OR Show Slider Number",Identifier?
mrn,base,,text,Hospital number,,,,y
weight,base,,text,"<div class=""rich-text-field-label""><p>Weight:</p></div>",,kg,number,
race,base,,radio,Race,"1, White | 2, Black, or African | 3, <5 known",,,
intro,base,,descriptive,Welcome,,,,
smokes,base,,yesno,Smokes?,,,,
pain,base,,slider,Pain,"None | | Worst",Move the slider,,
symptom,base,,checkbox,Symptoms,"1, Cough | -2, Fever",,,
`);
    const coded = (first: number, ...labels: string[]) =>
      labels.map((label, i) => ({ code: `${first + i}`, label }));
    expect(columns).toEqual([
      { name: 'mrn', label: 'Hospital number', kind: 'identifier' },
      { name: 'weight', label: 'Weight', unit: 'kg' },
      { name: 'race', label: 'Race', categories: coded(1, 'White', 'Black, or African', '<5 known') },
      { name: 'smokes', label: 'Smokes?', categories: coded(0, 'No', 'Yes') },
      { name: 'pain', label: 'Pain' },
      { name: 'symptom___1', label: 'Symptoms: Cough', categories: coded(0, 'Unchecked', 'Checked') },
      { name: 'symptom____2', label: 'Symptoms: Fever', categories: coded(0, 'Unchecked', 'Checked') },
    ]);
  });

  it('says which codes it does not list', () => {
    const described = after(table, dictionary('name,categories\nrace,1=White; 2=Black\n'));
    expect(cellsOf(described, 'race')).toEqual(['White', 'Black', '3', 'White']);
    expect(warningsOf(described)).toEqual([expect.stringMatching(/do not list "3"/)]);
  });

  it.each([
    ['a,b\n1,2\n', /dictionary.csv: A dictionary needs a column "name"/],
    ['name,kind\nrace,colour\n', /"race" has the kind "colour"/],
    ['name,label\nrace,a\nrace,b\n', /names "race" twice/],
    ['name,label\nother,a\n', /names none of the table's columns/],
  ])('is refused: %j', (text, message) => expect(() => after(table, dictionary(text))).toThrow(message));
});

describe('a notice that offers a step', () => {
  it('goes when the step has been taken', () => {
    const step: Step = { kind: 'fill', columns: ['smoker'], value: 'no' };
    const offer = { code: 'ticks', message: '', choices: [{ label: '', options: {}, steps: [step] }] };
    const offering = { ...table, notices: [offer] };
    expect(after(offering, { value: 'no', columns: ['smoker'], kind: 'fill' }).notices).toEqual([]);
    expect(after(offering, { ...step, value: 'yes' }).notices).toEqual([offer]);
  });
});

describe('replaying steps', () => {
  const steps: Step[] = [
    { kind: 'correct', column: 'weight', row: 1, from: '80', to: '8' },
    { kind: 'keep', where: 'sex == "f"' },
    { kind: 'compute', name: 'metres', formula: 'height / 100' },
    { kind: 'compute', name: 'bmi', formula: 'weight / metres ^ 2' },
    { kind: 'compute', name: 'change', formula: 'after - before' },
  ];
  const ROWS = 'sex,weight,height\nf,80,200\nm,50,100\n';
  const replayed = (csv: string, purpose = 'prediction') =>
    replaySteps(tableOf(csv), { steps, records: [], began: [] }, ['bmi'], purpose);

  it('needs only what leads to the wanted columns, and corrects and removes no new row', () => {
    expect(cellsOf(replayed(ROWS), 'bmi')).toEqual([20, 50]);
    expect(warningsOf(replayed(ROWS))).toEqual([
      expect.stringMatching(/sex == "f", which is not so in 1 row/),
    ]);
    expect(cellsOf(replayed('weight,height\n80,200\n'), 'bmi')).toEqual([20]);
  });

  it('knows the order of categories that the new rows lack, and names a category that is new', () => {
    const account = accountOf(after(table, { kind: 'compute', name: 'bad', formula: 'pain >= "moderate"' }));
    const rows = replaySteps(tableOf('n,pain\n1,Severe\n2,none\n'), account, ['bad'], 'prediction');
    expect(cellsOf(rows, 'bad')).toEqual(['yes', 'no']);
    const odd = replaySteps(tableOf('n,pain\n1,awful\n2,none\n'), account, ['bad'], 'prediction');
    expect(warningsOf(odd)).toEqual([expect.stringMatching(/do not list "awful"/)]);
    expect(cellsOf(odd, 'bad')).toEqual([null, 'no']);
  });

  it('filters test rows', () => expect(cellsOf(replayed(ROWS, 'test'), 'bmi')).toEqual([20]));

  it('takes a column that comes ready-made, and names one that is lacking', () => {
    expect(cellsOf(replayed('bmi,weight\n31,9\n'), 'bmi')).toEqual([31]);
    expect(() => replayed('sex,weight\nf,80\n')).toThrow(/no column "height" in the new rows/);
  });
});
