import { SvelteMap } from 'svelte/reactivity';
import type { ColumnProfile } from '../../../src-core/table/profile';
import type { GridOrder, RowMark } from '../../../src-main/app/contract';
import { indicesIn } from '../../components/virtual-axis';
import { ask, showFailure } from '../../state/bridge.svelte';

const BLOCK_ROWS = 100;
const BLOCK_COLUMNS = 12;
const MOST_BLOCKS = 64;

interface Span {
  readonly first: number;
  readonly end: number;
}

const blocksOf = ({ first, end }: Span, size: number) =>
  indicesIn({ first: Math.floor(first / size), end: Math.ceil(end / size) });

/** The cells and column profiles of one reading of the data, fetched in blocks as they come into view. */
export class GridCache {
  readonly #cells = new SvelteMap<string, (string | null)[][]>();
  readonly #marks = new SvelteMap<number, RowMark[]>();
  readonly #profiles = new SvelteMap<number, ColumnProfile[]>();
  #wanted?: { rows: Span; columns: Span };
  #fetching = false;

  constructor(
    readonly rows: number,
    readonly columns: number,
    readonly order: GridOrder,
  ) {}

  /** Null where the value is missing; undefined until it has been fetched. */
  cell(row: number, column: number): string | null | undefined {
    const block = this.#cells.get(`${Math.floor(row / BLOCK_ROWS)} ${Math.floor(column / BLOCK_COLUMNS)}`);
    return block?.[row % BLOCK_ROWS]?.[column % BLOCK_COLUMNS];
  }

  /** Which row of the file stands at this place. */
  mark(row: number): RowMark | undefined {
    return this.#marks.get(Math.floor(row / BLOCK_ROWS))?.[row % BLOCK_ROWS];
  }

  profile(column: number): ColumnProfile | undefined {
    return this.#profiles.get(Math.floor(column / BLOCK_COLUMNS))?.[column % BLOCK_COLUMNS];
  }

  /** One request is out at a time, so dragging the scroll bar fetches where it rests and not all that it passed. */
  async want(rows: Span, columns: Span): Promise<void> {
    this.#wanted = { rows, columns };
    if (this.#fetching) return;
    this.#fetching = true;
    while (await this.#fetchNext());
    this.#fetching = false;
  }

  /** The data has changed: what is asked for now would belong to another table. */
  close(): void {
    this.#wanted = undefined;
  }

  async #fetchNext(): Promise<boolean> {
    if (!this.#wanted || this.columns === 0) return false;
    const across = blocksOf(this.#wanted.columns, BLOCK_COLUMNS);
    for (const down of blocksOf(this.#wanted.rows, BLOCK_ROWS)) {
      if (!this.#marks.has(down)) return this.#fetchMarks(down);
      const block = across.find((block) => !this.#cells.has(`${down} ${block}`));
      if (block !== undefined) return this.#fetchCells(down, block);
    }
    const block = across.find((block) => !this.#profiles.has(block));
    return block !== undefined && this.#fetchProfiles(block);
  }

  #columnsOf(block: number): number[] {
    return indicesIn({
      first: block * BLOCK_COLUMNS,
      end: Math.min(this.columns, (block + 1) * BLOCK_COLUMNS),
    });
  }

  #rowsOf(block: number) {
    return { firstRow: block * BLOCK_ROWS, rows: BLOCK_ROWS, order: this.order };
  }

  async #fetchMarks(down: number): Promise<boolean> {
    const reply = await ask('data:rows', this.#rowsOf(down));
    if (reply.ok) this.#marks.set(down, reply.value);
    else if (this.#wanted) showFailure(reply.error);
    for (const old of [...this.#marks.keys()].slice(0, -MOST_BLOCKS)) this.#marks.delete(old);
    return reply.ok;
  }

  async #fetchCells(down: number, across: number): Promise<boolean> {
    const reply = await ask('data:cells', { ...this.#rowsOf(down), columns: this.#columnsOf(across) });
    if (reply.ok) this.#cells.set(`${down} ${across}`, reply.value);
    else if (this.#wanted) showFailure(reply.error);
    for (const old of [...this.#cells.keys()].slice(0, -MOST_BLOCKS)) this.#cells.delete(old);
    return reply.ok;
  }

  async #fetchProfiles(block: number): Promise<boolean> {
    const reply = await ask('data:profiles', { columns: this.#columnsOf(block) });
    if (reply.ok) this.#profiles.set(block, reply.value);
    else if (this.#wanted) showFailure(reply.error);
    return reply.ok;
  }
}
