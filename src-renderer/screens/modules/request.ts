import { resolveModulesSettings, SHARED_SETTINGS } from '../../../src-core/modules/settings';
import type { Payload } from '../../../src-main/app/contract';
import type { DraftSettings } from '../../../src-main/projects/project';

export type ModulesRequest = Payload<'job:modules'>;

/** What the form starts from. It has no outcome until `withQuestion` gives it one. */
export const DEFAULT_REQUEST: ModulesRequest = { settings: { outcome: '' } };

export const DEFAULT_SETTINGS = resolveModulesSettings({ outcome: 'none' });

/** The form's own choices, with the outcome, the roles and the path's settings of the project. */
export function withQuestion(request: ModulesRequest, question: DraftSettings): ModulesRequest {
  const shared = SHARED_SETTINGS.flatMap((name) =>
    question[name] === undefined ? [] : [[name, question[name]]],
  );
  return { ...request, settings: { ...request.settings, ...Object.fromEntries(shared) } };
}

/** The names of the files chosen so far, by id. They outlive the form, as its value does. */
export const geneSetsNames = new Map<string, string>();
