import { optionsOfFirstVersion } from '../../src-core/table/earlier-rules';
import { restoreSource, type Parts } from './parts';
import type { Project, StoredData } from './project';

/** Makes the data of a project of format 1, and of each of its runs, give the table that they gave when it was saved. */
export async function keepFirstReading(project: Project, parts: Parts): Promise<Project> {
  const known = new Map<string, StoredData['options']>();
  const kept = async (data: StoredData) => {
    const key = JSON.stringify(data);
    const options =
      known.get(key) ?? optionsOfFirstVersion(await restoreSource(parts, data.files), data.options);
    known.set(key, options);
    return { ...data, options };
  };
  const runs = [];
  for (const run of project.runs) runs.push({ ...run, data: await kept(run.data) });
  return { ...project, data: await kept(project.data), runs };
}
