// Applies a report's printed model as its words tell a reader to. It sees only text, and imports nothing.

export interface TextTable {
  title: string;
  headings: string[];
  rows: string[][];
}

const number = (text: string) => Number(text.replace('−', '-').replaceAll(',', ''));

/** What one variable's lines give in one column. */
function readOff(lines: string[][], column: number, value: number | string): number {
  const having = (word: string) =>
    lines
      .filter(([, label]) => label.startsWith(word))
      .map((line) => [line[1].slice(word.length), number(line[column])] as const);
  if (typeof value === 'string') return having('is ').find(([level]) => level === value)?.[1] ?? NaN;

  let total = 0;
  for (const [range, slope] of having('per unit, from ')) {
    const [from, to] = range.split(' to ').map(number);
    total += slope * Math.min(Math.max(value, from), to);
  }
  const points = having('at ').map(([x, y]) => [number(x), y]);
  const next = points.findIndex(([x]) => x >= value);
  if (next > 0) {
    const [[x0, y0], [x1, y1]] = [points[next - 1], points[next]];
    total += y0 + ((y1 - y0) * (value - x0)) / (x1 - x0);
  } else total += points.at(next)?.[1] ?? 0;
  for (const [cut, size] of having('above ')) if (value > number(cut)) total += size;
  return total;
}

function sumsOf(tables: TextTable[], patient: Record<string, number | string>): number[] {
  const byVariable = ({ rows }: TextTable, column: number) =>
    [...new Set(rows.map(([name]) => name))].map((name) => {
      const lines = rows.filter((row) => row[0] === name);
      return name === 'Constant' ? number(lines[0][column]) : readOff(lines, column, patient[name]);
    });
  const [terms] = tables;
  return terms.headings.slice(2).map((heading, s) => {
    let sum = byVariable(terms, s + 2).reduce((a, b) => a + b);
    for (const table of tables.filter(({ title }) =>
      new RegExp(`^The interaction.*, in ${heading}(,|$)`).test(title),
    ))
      for (let column = 2; column < table.headings.length; column++)
        sum += byVariable(table, column).reduce((a, b) => a * b);
    return sum;
  });
}

export function applyPrintedModel(
  rule: string,
  tables: TextTable[],
  patient: Record<string, number | string>,
): number {
  const sums = sumsOf(tables, patient);
  const [S, C] = sums;
  const last = tables[tables.length - 1].rows;
  if (rule.includes('For each period')) {
    let [risk, free] = [0, 1];
    for (const [, s, c] of last) {
      const [a, b] = [number(s) * Math.exp(S), number(c) * Math.exp(C)];
      const ended = free * (1 - Math.exp(-a - b));
      risk += (ended * a) / (a + b);
      free -= ended;
    }
    return risk;
  }
  if (rule.includes('1 ÷ (1 + exp(S − threshold))')) {
    const atMost = last.map(([, threshold], g) =>
      g < last.length - 1 ? 1 / (1 + Math.exp(S - number(threshold))) : 1,
    );
    return last.reduce((sum, [, , worth], g) => sum + number(worth) * (atMost[g] - (atMost[g - 1] ?? 0)), 0);
  }
  if (rule.includes('divided by the sum of exp(S)')) {
    const odds = [0, ...sums].map(Math.exp);
    return Math.max(...odds) / odds.reduce((a, b) => a + b);
  }
  if (rule.includes('1 − exp(−exp(S))')) return 1 - Math.exp(-Math.exp(S));
  if (rule.includes('1 ÷ (1 + exp(−S))')) return 1 / (1 + Math.exp(-S));
  if (rule.includes('exp(S) × exposure')) return Math.exp(S) * Number(patient.exposure);
  if (rule.includes('is exp(S).')) return Math.exp(S);
  return rule.includes('is S.') ? S : NaN;
}
