import { titleOf } from '../../src-core/steps/labels';
import type { ColumnHeading } from '../../src-main/app/contract';
import { app } from './app.svelte';
import { ask, showFailure } from './bridge.svelte';

/** The headings of the open table. While newer ones are fetched the old stay, so that no screen flickers. */
class Columns {
  #fetched = $state.raw<{ projectId: string; key: string; list: readonly ColumnHeading[] }>();
  readonly #projectId = $derived(app.project?.id);
  readonly #wanted = $derived(app.project?.data.table && app.project.data.key);

  readonly list = $derived(this.#fetched?.projectId === this.#projectId ? this.#fetched?.list : undefined);
  /** The data that `list` describes. */
  readonly key = $derived(this.#fetched?.key);

  /** A column as people read it: by its label and unit, if it has them. */
  titleOf(name: string): string {
    return titleOf(this.list?.find((column) => column.name === name) ?? { name });
  }

  /** Call in an effect. */
  follow(): void {
    const [projectId, key] = [this.#projectId, this.#wanted];
    if (projectId === undefined || key === undefined) return;
    void ask('data:headings').then((reply) => {
      if (projectId !== this.#projectId || key !== this.#wanted) return;
      if (reply.ok) this.#fetched = { projectId, key, list: reply.value };
      else showFailure(reply.error);
    });
  }
}

export const columns = new Columns();
