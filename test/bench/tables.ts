// `npm run bench -- tables real [TABLE or KIND …] | weak [DATA SETS] | pairs [DATA SETS] | seeds [TABLE …]`
import { pairs } from './tables/pairs';
import { realTables } from './tables/real';
import { seeds } from './tables/seeds';
import { weakEffects } from './tables/weak';

const [part = 'real', ...rest] = process.argv.slice(2);
const PARTS = {
  real: () => realTables(rest),
  weak: () => weakEffects(Number(rest[0] ?? 240)),
  pairs: () => pairs(Number(rest[0] ?? 100)),
  seeds: () => seeds(rest),
};
await PARTS[part]();
