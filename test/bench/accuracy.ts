// `npm run bench -- accuracy [grid] [noise] [real] [designs] [wide]`: the figures of docs/evidence/accuracy.md.
import { noShared } from '../support/shared';
import { designs } from './accuracy/designs';
import { grid } from './accuracy/grid';
import { noise } from './accuracy/noise';
import { real } from './accuracy/real';
import { wide } from './accuracy/wide';

const PARTS = { grid, noise, real, designs, wide };
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);

for (const name of wanted) {
  if (!(name in PARTS)) throw new Error(`Choose from ${Object.keys(PARTS).join(', ')}.`);
  console.log(`\n${name}`);
  if (name === 'real' && noShared) console.log('Skipped: the public data is not beside this checkout.');
  else await PARTS[name]();
}
