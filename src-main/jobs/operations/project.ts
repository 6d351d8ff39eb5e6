import type { RunContent } from '../../app/views';
import { readProject, writeProject } from '../../projects/archive';
import { partsInFolder } from '../../projects/parts';
import type { Project, StoredRun } from '../../projects/project';
import { loadRun } from '../../projects/runs';

export interface RunAddress {
  /** The workspace. */
  readonly folder: string;
  readonly run: StoredRun;
}

export function openProject({ folder, path }: { folder: string; path: string }): Promise<Project> {
  return readProject(path, partsInFolder(folder));
}

export function saveProject({ folder, path, project }: { folder: string; path: string; project: Project }) {
  return writeProject(path, project, partsInFolder(folder));
}

export async function getRun({ folder, run }: RunAddress): Promise<RunContent> {
  const { columns, ...content } = await loadRun(partsInFolder(folder), run);
  return { id: run.id, ...content };
}
