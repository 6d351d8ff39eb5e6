// `npm run bench -- NAME [ARGUMENTS]` runs NAME.ts from this folder. Without a name it runs `speed`.
import { readdirSync } from 'node:fs';

const names = readdirSync(new URL('.', import.meta.url))
  .filter((file) => file.endsWith('.ts') && file !== 'run.ts')
  .map((file) => file.replace(/\.ts$/, ''));
// The benchmark sees only its own arguments.
const [name = 'speed'] = process.argv.splice(2, 1);

if (names.includes(name)) {
  await import(`./${name}.ts`);
} else {
  console.error(`There is no benchmark "${name}". Choose from ${names.join(', ')}.`);
  process.exitCode = 2;
}
