// `npm run bench -- accuracy [grid] [noise] [designs] [wide] [arrays] [long]`: the figures of docs/evidence/accuracy.md.
import { designs } from './accuracy/designs';
import { grid } from './accuracy/grid';
import { arrays, long, wide } from './accuracy/large';
import { noise } from './accuracy/noise';

const PARTS = { grid, noise, designs, wide, arrays, long };
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);

for (const name of wanted) {
  if (!(name in PARTS)) throw new Error(`Choose from ${Object.keys(PARTS).join(', ')}.`);
  console.log(`\n${name}`);
  await PARTS[name]();
}
