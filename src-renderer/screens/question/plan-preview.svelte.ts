import type { Plan } from '../../../src-core/analysis/result';
import type { Reply } from '../../../src-main/app/contract';
import type { DraftSettings } from '../../../src-main/projects/project';
import { app } from '../../state/app.svelte';
import { ask } from '../../state/bridge.svelte';
import { columns } from '../../state/columns.svelte';
import { question } from '../../state/question.svelte';
import { view } from '../../state/view.svelte';
import { couldBeGene } from './roles';

/** Long enough that a run of clicks asks only once. */
const SETTLE_MS = 120;

/** What a search for modules leaves out. */
function allButGenes({ exclude, adjust }: DraftSettings): string[] {
  const others = (columns.list ?? []).filter(
    (column) => !couldBeGene(column) && !adjust.includes(column.name),
  );
  return [...exclude, ...others.map(({ name }) => name)];
}

/** What a run would do with the present data and settings. Make it while a component starts. */
export class PlanPreview {
  #reply = $state.raw<Reply<Plan>>();
  /** What is shown is for earlier settings. */
  outOfDate = $state(false);

  readonly plan = $derived(this.#reply?.ok ? this.#reply.value : undefined);
  readonly problem = $derived(this.#reply?.ok === false ? this.#reply.error.message : undefined);

  constructor() {
    const dataKey = $derived(app.project?.data.table && app.project.data.key);
    $effect(() => {
      const { settings } = question;
      if (settings.outcome === undefined || dataKey === undefined) {
        this.#reply = undefined;
        this.outOfDate = false;
        return;
      }
      const patch = view.goal === 'modules' ? { exclude: allButGenes(settings) } : undefined;
      let wanted = true;
      this.outOfDate = true;
      const timer = setTimeout(async () => {
        const reply = await ask('settings:plan', patch);
        if (!wanted) return;
        this.#reply = reply.ok || reply.error.kind !== 'cancelled' ? reply : undefined;
        this.outOfDate = false;
      }, SETTLE_MS);
      return () => {
        wanted = false;
        clearTimeout(timer);
      };
    });
  }
}
