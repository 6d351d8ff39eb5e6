// Each of these builds one target, and returns the files that it read and wrote.
import { chmodSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { builtinModules } from 'node:module';
import { isAbsolute, join } from 'node:path';
import type { InlineConfig, Plugin } from 'vite';
import { lazySheetJs } from './lazy-sheetjs';
import { inRoot, LIBRARY_ENTRIES, ROOT } from './root';
import { filesUnder } from './stamps';

async function bundle(config: InlineConfig): Promise<string[]> {
  const { build } = await import('vite');
  const files: string[] = [];
  const listFiles: Plugin = {
    name: 'list-files',
    writeBundle({ dir = '' }, written) {
      const read = [...this.getModuleIds()].map((id) => id.split('?')[0]);
      files.push(...read.filter((file) => isAbsolute(file) && existsSync(file)));
      files.push(...Object.keys(written).map((name) => join(dir, name)));
    },
  };
  await build({
    root: ROOT,
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    ...config,
    plugins: [config.plugins, listFiles],
  });
  return files;
}

/** Writes dist/NAME.cjs, and what it imports lazily to dist/NAME/. */
export async function bundleForNode(name: string, entry: string, { executable = false } = {}) {
  rmSync(inRoot('dist', name), { recursive: true, force: true });
  const files = await bundle({
    // Without the `node` condition libraries carry their data with them, and do not read it from beside their code.
    ssr: { noExternal: true, resolve: { conditions: ['module', 'browser', 'production'] } },
    plugins: [lazySheetJs(name)],
    build: {
      ssr: entry,
      target: 'node18',
      emptyOutDir: false,
      rolldownOptions: {
        external: ['electron', '@napi-rs/canvas', ...builtinModules],
        checks: { pluginTimings: false, ineffectiveDynamicImport: false },
        output: {
          format: 'cjs',
          entryFileNames: `${name}.cjs`,
          chunkFileNames: `${name}/[name].cjs`,
          dynamicImportInCjs: false,
          banner: ({ fileName }) => (executable && fileName === `${name}.cjs` ? '#!/usr/bin/env node' : ''),
        },
      },
    },
  });
  if (executable) chmodSync(inRoot('dist', `${name}.cjs`), 0o755);
  return files;
}

export function bundleLibrary(): Promise<string[]> {
  return bundle({
    build: {
      lib: { entry: LIBRARY_ENTRIES, formats: ['es'] },
      outDir: 'dist/library',
      target: 'es2022',
      minify: false,
      rolldownOptions: { external: /^node:/, checks: { pluginTimings: false } },
    },
  });
}

/** The script and the style sheet that each exported calculator holds, with the licences that must go with them. */
export async function bundleCalculator(): Promise<string[]> {
  const { svelte } = await import('@sveltejs/vite-plugin-svelte');
  const files = await bundle({
    plugins: [svelte({ configFile: false })],
    build: {
      lib: {
        entry: 'src-renderer/calculator/main.ts',
        formats: ['iife'],
        name: 'calculator',
        fileName: () => 'calculator.js',
        cssFileName: 'calculator',
      },
      outDir: 'dist/calculator',
      target: 'es2022',
      rolldownOptions: { checks: { pluginTimings: false } },
    },
  });
  const script = inRoot('dist', 'calculator', 'calculator.js');
  const [own, svelteLicence] = ['LICENSE', 'node_modules/svelte/LICENSE.md'].map((name) =>
    readFileSync(inRoot(name), 'utf8'),
  );
  writeFileSync(script, `/*\nNVSD\n\n${own}\nSvelte\n\n${svelteLicence}*/\n${readFileSync(script, 'utf8')}`);
  return [...files, ...filesUnder(inRoot('src-renderer', 'styles'))];
}

export async function bundleRenderer(): Promise<string[]> {
  const { svelte } = await import('@sveltejs/vite-plugin-svelte');
  const files = await bundle({
    root: inRoot('src-renderer'),
    base: './',
    plugins: [svelte({ configFile: false })],
    build: {
      outDir: inRoot('dist', 'renderer'),
      emptyOutDir: true,
      target: 'chrome114',
      assetsInlineLimit: 0,
      modulePreload: { polyfill: false },
      chunkSizeWarningLimit: 2000,
      reportCompressedSize: false,
      rolldownOptions: { checks: { pluginTimings: false } },
    },
  });
  // A style sheet's own imports are no modules of the bundle.
  return [...files, ...filesUnder(inRoot('src-renderer'))];
}
