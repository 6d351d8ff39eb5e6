// Whether the verdict on a model's skill turns on the seed.
import { analyse } from '../../../src-core';
import { skillOf } from '../../../src-core/analysis/skill';
import { kindOf } from '../../../src-core/outcomes/kinds';
import { benchmarkTables, readBenchmark } from './real';

export async function seeds(only) {
  for (const name of only.length > 0 ? only : Object.keys(benchmarkTables())) {
    const { table, input } = readBenchmark(name);
    const [verdicts, lows] = [[], []];
    for (let seed = 1; seed <= 10; seed++) {
      const { outcome, validation } = await analyse(table, { ...input, seed, fullModel: false });
      const { verdict, borderline } = skillOf(outcome, validation);
      verdicts.push(borderline ? 'borderline' : verdict === 'clear' ? 'clear' : 'not clear');
      lows.push(validation.intervals[kindOf(outcome).skill.metric].low);
    }
    const counts = [...new Set(verdicts)].map(
      (verdict) => `${verdict} ${verdicts.filter((one) => one === verdict).length}`,
    );
    console.log(
      `${name.padEnd(13)} the interval starts at ${Math.min(...lows).toFixed(3)} to ${Math.max(...lows).toFixed(3)}: ${counts.join(', ')}`,
    );
  }
}
