// The bundles contain other people's code, whose licences must travel with it.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { inRoot, ROOT } from './root';

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly dependencies?: Record<string, string>;
}

/** These come as bundles of their own dependencies, so those are not seen being read. */
const PREBUNDLED = ['pdfmake', 'docx', '@e965/xlsx'];

const manifestOf = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

function findDependency(from: string, name: string): string | undefined {
  for (let folder = from; folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, 'node_modules', name))) return join(folder, 'node_modules', name);
  }
  return undefined;
}

function addWithDependencies(folders: Set<string>, folder: string): void {
  for (const name of Object.keys(manifestOf(folder).dependencies ?? {})) {
    const found = name.startsWith('@types/') ? undefined : findDependency(folder, name);
    if (found && !folders.has(found)) addWithDependencies(folders.add(found), found);
  }
}

function notice(folder: string): string {
  const { name, version, license = 'see below' } = manifestOf(folder);
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|notice|copying)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** The credits and licences that stand beside the fonts and data. */
function assetNotices(): string[] {
  return ['fonts', 'examples', 'gene-sets'].flatMap((folder) =>
    readdirSync(inRoot('assets', folder))
      .filter((name) => /^(readme|licen[cs]e|ofl)/i.test(name))
      .map(
        (name) =>
          `assets/${folder}/${name}\n\n${readFileSync(inRoot('assets', folder, name), 'utf8').trim()}`,
      ),
  );
}

/** Writes dist/licences/PRODUCT.txt for the packages among the files that went into the product. */
export function writeLicences(product: string, files: readonly string[]): void {
  const inPackage = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
  const folders = new Set(files.flatMap((file) => inPackage.exec(resolve(ROOT, file))?.[0] ?? []));
  for (const folder of [...folders])
    if (PREBUNDLED.includes(manifestOf(folder).name)) addWithDependencies(folders, folder);

  // The kernels hold parts of AssemblyScript's standard library, and the app ships the canvas unbundled.
  folders.add(inRoot('node_modules', 'assemblyscript'));
  if (product === 'app') folders.add(inRoot('node_modules', '@napi-rs', 'canvas'));

  const notices = [...new Set([...folders].map(notice))].sort();
  const sections = [
    'NVSD contains the following work of others.',
    ...notices,
    ...(product === 'library' ? [] : assetNotices()),
  ];
  mkdirSync(inRoot('dist', 'licences'), { recursive: true });
  writeFileSync(
    inRoot('dist', 'licences', `${product}.txt`),
    `${sections.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`,
  );
}
