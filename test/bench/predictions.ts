// `npm run bench -- predictions [SETS]`: how often the intervals of predictions hold the truth.
import { coverage, TRUTHS } from '../support/prediction-coverage';

const sets = Number(process.argv[2] ?? 30);
const percent = (share: number) => `${(100 * share).toFixed(1)}%`;

for (const kind of Object.keys(TRUTHS)) {
  for (const missing of [0, 0.25]) {
    const { interval, individual } = await coverage(kind, { sets, missing });
    const single = individual > 0 ? `, single values ${percent(individual)}` : '';
    console.log(`${kind}, ${percent(missing)} missing: ${percent(interval)}${single}`);
  }
}
