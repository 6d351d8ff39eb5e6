import { type Prepared, prepareTable } from '../../src-core/steps/apply';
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

/** Makes a value, unless it is the one that this process made last. */
function keepingLatest<Value>(): (of: unknown, make: () => Promise<Value>) => Promise<Value> {
  let latest: { readonly key: string; readonly value: Promise<Value> } | undefined;
  return (of, make) => {
    const key = canonical(of);
    if (latest?.key === key) return latest.value;
    const value = make();
    latest = { key, value };
    value.catch(() => {
      if (latest?.value === value) latest = undefined;
    });
    return value;
  };
}

const [read, prepared] = [keepingLatest<Table>(), keepingLatest<Prepared>()];

/** Before the steps, so that changing one does not read the file again. */
export function tableAsRead({ folder, data: { files, options } }: TableAddress): Promise<Table> {
  return read({ files, options }, async () =>
    readTable(await restoreSource(partsInFolder(folder), files), options),
  );
}

export function preparedTable(address: TableAddress): Promise<Prepared> {
  return prepared(address.data, async () =>
    prepareTable(await tableAsRead(address), address.data.steps ?? []),
  );
}

export async function storedTable(address: TableAddress): Promise<Table> {
  return (await preparedTable(address)).table;
}
