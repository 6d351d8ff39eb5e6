import type { RunSummary } from '../../../src-main/app/contract';

/** What has changed in the project since a run, if anything. */
export function staleLabel({ stale }: Pick<RunSummary, 'stale'>): string | undefined {
  if (stale.data) return stale.settings ? 'Data and settings changed' : 'Data changed since';
  return stale.settings ? 'Settings changed since' : undefined;
}
