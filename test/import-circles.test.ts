import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const root = fileURLToPath(new URL('..', import.meta.url));

/** Each source file, with those that it imports. Types and lazy imports count. */
function importGraph(): Map<string, string[]> {
  const files = new Set(
    ['src-core', 'src-main', 'src-renderer', 'scripts']
      .flatMap((folder) =>
        readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name)),
      )
      .filter((file) => /\.(ts|svelte)$/.test(file) && !file.includes('assembly')),
  );
  const importsOf = (file: string) =>
    [...readFileSync(join(root, file), 'utf8').matchAll(/(?:from |import[ (])'(\.[^']*)'/g)].flatMap(
      ([, name]) => {
        const path = join(dirname(file), name);
        return [path, `${path}.ts`, join(path, 'index.ts')].find((found) => files.has(found)) ?? [];
      },
    );
  return new Map([...files].map((file) => [file, importsOf(file)]));
}

function circlesIn(graph: ReadonlyMap<string, readonly string[]>): string[] {
  const circles: string[] = [];
  const seen = new Set<string>();
  function visit(file: string, trail: readonly string[]): void {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(' → '));
    if (seen.has(file)) return;
    seen.add(file);
    for (const next of graph.get(file) ?? []) visit(next, [...trail, file]);
  }
  for (const file of graph.keys()) visit(file, []);
  return circles;
}

test('no source file imports itself, however far round', () => {
  expect(circlesIn(importGraph())).toEqual([]);
});

test('a circle would be found', () => {
  const [errors, runner] = ['errors.ts', 'runner.ts'].map((name) => join('src-core', 'work', name));
  expect(circlesIn(importGraph().set(errors, [runner])).join('\n')).toContain(runner);
});
