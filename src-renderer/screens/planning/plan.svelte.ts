import type { PlanningResult } from '../../../src-core/study/planning';
import {
  planningConflict,
  type PlanningDesign,
  planningSchema,
} from '../../../src-core/study/planning/design';
import { ask } from '../../state/bridge.svelte';

export const DEFAULTS: PlanningDesign = planningSchema.parse({});

/** The form and its latest result. They belong to no project, and last as long as the window. */
class Plan {
  design = $state.raw(DEFAULTS);
  result = $state.raw<PlanningResult>();
  failure = $state<string>();
  running = $state(false);

  readonly conflict = $derived(planningConflict(this.design));
  readonly outdated = $derived(
    Object.entries(this.result?.design ?? {}).some(
      ([name, value]) => this.design[name as keyof PlanningDesign] !== value,
    ),
  );

  change(patch: Partial<PlanningDesign>): void {
    this.design = { ...this.design, ...patch };
  }

  async simulate(): Promise<void> {
    this.running = true;
    this.failure = undefined;
    const reply = await ask('job:plan-study', this.design);
    this.running = false;
    if (reply.ok) this.result = reply.value;
    else if (reply.error.kind !== 'cancelled') this.failure = reply.error.message;
  }
}

export const plan = new Plan();
