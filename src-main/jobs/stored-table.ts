import { readTable } from '../../src-core/table/read';
import type { Table } from '../../src-core/table/table';
import { canonical } from '../projects/equality';
import { partsInFolder, restoreSource } from '../projects/parts';
import type { StoredData } from '../projects/project';

export interface TableAddress {
  /** The workspace. */
  readonly folder: string;
  readonly data: StoredData;
}

let latest: { readonly key: string; readonly table: Promise<Table> } | undefined;

/** Reads the table, unless it is the one that this process read last. */
export function storedTable({ folder, data }: TableAddress): Promise<Table> {
  const key = canonical(data);
  if (latest?.key !== key) {
    const table = restoreSource(partsInFolder(folder), data.files).then((source) =>
      readTable(source, data.options),
    );
    latest = { key, table };
    table.catch(() => {
      if (latest?.table === table) latest = undefined;
    });
  }
  return latest.table;
}
