import type { OutcomeReading } from '../../../src-core/outcomes/question/reading';
import { app } from '../../state/app.svelte';
import { ask, attempt } from '../../state/bridge.svelte';
import { question } from '../../state/question.svelte';
import { asGuessed } from './outcome-choices';

/** What the outcome's column may be. Make it while a component starts. */
export class OutcomeReader {
  #latest = $state.raw<OutcomeReading>();
  /** A column has been picked, and is not yet the outcome. */
  picking = $state<string>();

  readonly reading = $derived(this.#latest?.name === question.settings.outcome ? this.#latest : undefined);

  constructor() {
    const dataKey = $derived(app.project?.data.table && app.project.data.key);
    const outcome = $derived(question.settings.outcome);
    $effect(() => {
      if (outcome === undefined || dataKey === undefined) return;
      let wanted = true;
      void ask('settings:read-outcome', { outcome }).then((reply) => {
        if (wanted) this.#latest = reply.ok ? reply.value : undefined;
      });
      return () => (wanted = false);
    });
  }

  /** The outcome and its likeliest kind are one change, which one undo takes back. */
  async pick(outcome: string): Promise<void> {
    if (outcome === (this.picking ?? question.settings.outcome)) return;
    this.picking = outcome;
    const reading = await attempt('settings:read-outcome', { outcome });
    if (this.picking !== outcome) return;
    this.picking = undefined;
    if (!reading) return;
    this.#latest = reading;
    await question.change(asGuessed(question.settings, reading));
  }
}
