import { settingsSchema } from '../../src-core/analysis/settings';

import type { DraftSettings } from '../../src-main/projects/project';
import { DEFAULT_REQUEST } from '../screens/modules/request';
import { app } from './app.svelte';
import { attempt } from './bridge.svelte';

export const DEFAULT_SETTINGS: DraftSettings = settingsSchema.partial({ outcome: true }).parse({});

/** What the Question step shows and edits. */
class Question {
  /** Sent but not yet confirmed. Showing them at once lets a quick second click build on the first. */
  #pending = $state.raw<readonly Partial<DraftSettings>[]>([]);

  // Every message of the main process brings a new copy; as text, an unchanged one wakes nothing.
  readonly #text = $derived(
    JSON.stringify(Object.assign({}, DEFAULT_SETTINGS, app.project?.settings, ...this.#pending)),
  );
  readonly settings: DraftSettings = $derived(JSON.parse(this.#text));

  /** What a search for gene modules has beyond the settings. */
  modulesRequest = $state.raw(DEFAULT_REQUEST);

  async change(patch: Partial<DraftSettings>): Promise<void> {
    this.#pending = [...this.#pending, patch];
    await attempt('settings:change', patch);
    this.#pending = this.#pending.filter((other) => other !== patch);
  }
}

export const question = new Question();
