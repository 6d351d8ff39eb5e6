import type { ReadOptions } from '../../../src-core/table/options';
import { attempt } from '../../state/bridge.svelte';

/** Reads the files again with these options laid over the present ones, or with `replace` in their place. */
export async function changeOptions(options: ReadOptions, replace = false): Promise<void> {
  await attempt('data:change-options', { options, replace });
}
