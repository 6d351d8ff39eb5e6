import examples from '../../assets/examples/examples.json';
import { assetPath } from '../assets';
import { draftSettingsSchema } from '../projects/project';
import type { Example } from './views';

export const EXAMPLES: readonly Example[] = examples.map(({ file, settings, ...example }) => example);

export function exampleSource(id: string) {
  const example = examples.find((example) => example.id === id);
  if (!example) throw new Error('There is no such example.');
  return {
    path: assetPath(`examples/${example.file}`),
    settings: draftSettingsSchema.parse(example.settings),
  };
}
