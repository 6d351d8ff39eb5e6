// SheetJS is the largest thing that the command line would parse at every start, and only a workbook needs it. The
// table reader is synchronous and so cannot import it on demand, but a CommonJS bundle can require it on first use.
import type { Plugin } from 'vite';
import { inRoot } from './root';

const PACKAGE = '@e965/xlsx';
const FACADE = '\0lazy-sheetjs';

/** For the bundle of that name. Importing anything from SheetJS that the facade lacks fails the build. */
export function lazySheetJs(name: string): Plugin {
  const fileName = `${name}/sheetjs.cjs`;
  return {
    name: 'lazy-sheetjs',
    enforce: 'pre',
    resolveId: (id, importer) => (id === PACKAGE && importer?.includes('/src-core/') ? FACADE : undefined),
    load(id) {
      if (id !== FACADE) return undefined;
      this.emitFile({ type: 'chunk', id: PACKAGE, fileName, preserveSignature: 'allow-extension' });
      return `
        import { createRequire } from 'node:module';
        import { builtPath } from ${JSON.stringify(inRoot('src-main', 'assets.ts'))};
        let loaded;
        const sheetJs = () => (loaded ??= createRequire(builtPath('${name}.cjs'))('./${fileName}'));
        export const read = (...given) => sheetJs().read(...given);
        export const SSF = new Proxy({}, { get: (_, key) => sheetJs().SSF[key] });`;
    },
  };
}
