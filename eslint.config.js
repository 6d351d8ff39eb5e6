import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import ts from 'typescript-eslint';

/** The folders of src-core. Each may import only from those before it. */
const LAYERS = [
  'work',
  'math',
  'kernels',
  'fitting',
  'table',
  'steps',
  'validation',
  'outcomes',
  'prepare',
  'models',
  'selection',
  'enrichment',
  'analysis',
  'study',
  'figures',
  'report',
  'modules',
  'runs',
];

const machine = {
  regex: `^(node:.*|electron|${builtinModules.join('|')})$`,
  message: 'Only src-main touches Node and Electron.',
};
const folders = (names, message, more = {}) => ({
  regex: `^(\\.\\./)+(${names.join('|')})(/|$)`,
  message,
  ...more,
});
const forbid = (files, ...patterns) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});
const outsideCore = folders(['src-main', 'src-renderer'], 'src-core knows nothing of the app.');
const renderer = folders(['src-renderer'], 'src-main does not import the window.');

export default defineConfig(
  { ignores: ['dist', 'release', 'coverage', 'src-core/kernels/generated'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/consistent-type-imports': ['error', { fixStyle: 'inline-type-imports' }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src-main/**', 'scripts/**', 'test/**', '*.config.*'],
    languageOptions: { globals: globals.node },
  },
  { files: ['src-renderer/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['src-core/**'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'process', 'Buffer', 'fetch', 'self'],
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random', message: 'Take a seeded stream from math/random.' },
      ],
    },
  },
  forbid(['src-core/*.ts'], machine, outsideCore),
  LAYERS.map((layer, i) =>
    forbid(
      [`src-core/${layer}/**`],
      machine,
      outsideCore,
      folders([...LAYERS.slice(i + 1), 'index', 'tasks'], `${layer} imports only from the layers before it.`),
    ),
  ),
  forbid(['src-main/**'], renderer),
  forbid(['src-main/{cli,export,files,threads}/**'], renderer, {
    regex: '^electron$',
    message: 'This code also runs on plain Node.',
  }),
  forbid(
    ['src-renderer/**'],
    machine,
    folders(['src-main'], 'The window reaches the machine through IPC alone.', { allowTypeImports: true }),
    folders(
      [
        'src-core/(kernels|models|selection|validation|prepare|index|tasks)',
        'src-core/modules/(analyse|genes|plan|search|shuffles)',
      ],
      'The window computes no statistics.',
      { allowTypeImports: true },
    ),
  ),
  {
    files: ['src-main/**'],
    ignores: ['src-main/app/ipc.ts', 'src-main/app/preload.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ImportSpecifier[imported.name=/^ipc(Main|Renderer)$/]',
          message: 'Go through the IPC contract.',
        },
      ],
    },
  },
);
