import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { inRoot, LIBRARY_ENTRIES, ROOT } from './root';

/** Under Node's module resolution, a relative import in an ES module needs its ending. */
const withEndings = (text: string) => text.replace(/((?:from |import\()['"]\.\.?\/[^'"]+)(['"])/g, '$1.js$2');

/** Writes the library's types to dist/types, and returns the files read and written. */
export async function emitDeclarations(): Promise<string[]> {
  const { default: ts } = await import('typescript');
  const { config } = ts.readConfigFile(inRoot('src-core', 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, inRoot('src-core'));
  const outDir = inRoot('dist', 'types');
  const program = ts.createProgram(Object.values(LIBRARY_ENTRIES), {
    ...options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: ROOT,
    outDir,
  });

  rmSync(outDir, { recursive: true, force: true });
  const written: string[] = [];
  const { diagnostics } = program.emit(undefined, (file, text) => {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, withEndings(text));
    written.push(file);
  });
  if (diagnostics.length > 0)
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  const sources = program.getSourceFiles().filter((source) => !source.isDeclarationFile);
  return [...sources.map((source) => source.fileName), ...written];
}
