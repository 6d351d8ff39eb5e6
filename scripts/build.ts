// Builds dist/. With arguments, only those targets: `npm run build -- cli`.
import { builtinModules } from 'node:module';
import { build } from 'vite';

const NODE_ENTRIES: Record<string, Record<string, string>> = {
  cli: { cli: 'src-main/cli/main.ts' },
};

async function bundleForNode(name: string, entry: string): Promise<void> {
  await build({
    configFile: false,
    logLevel: 'warn',
    ssr: { noExternal: true },
    build: {
      ssr: entry,
      target: 'node18',
      emptyOutDir: false,
      rolldownOptions: {
        external: ['electron', '@napi-rs/canvas', ...builtinModules],
        output: { format: 'cjs', entryFileNames: `${name}.cjs`, chunkFileNames: `${name}/[name].cjs` },
      },
    },
  });
}

const wanted = process.argv.slice(2);
for (const [target, entries] of Object.entries(NODE_ENTRIES)) {
  if (wanted.length > 0 && !wanted.includes(target)) continue;
  for (const [name, entry] of Object.entries(entries)) await bundleForNode(name, entry);
}
