import { realTables } from './tables/real';
realTables(process.argv.slice(2));
