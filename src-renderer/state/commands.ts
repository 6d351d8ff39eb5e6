// What the native menu, and the window's own buttons, can ask of the window.
import { hasModel } from '../../src-core/runs/registry';
import type { MenuCommand } from '../../src-main/app/contract';
import { exportReport } from '../screens/report/export-choice.svelte';
import { app } from './app.svelte';
import { ask, attempt, showFailure } from './bridge.svelte';
import { help } from './help.svelte';
import { messages } from './messages.svelte';
import { question } from './question.svelte';
import { startRun } from './start-run';
import { isTextField, isTyping } from './typing';
import { view } from './view.svelte';

export async function travel(direction: 'undo' | 'redo'): Promise<void> {
  const change = app.project?.[direction];
  if (change === undefined) return;
  const reply = await ask(`history:${direction}`);
  if (reply.ok) messages.confirm(`${direction === 'undo' ? 'Undone' : 'Redone'}: ${change}`);
  else showFailure(reply.error);
}

/** The report's texts are not in the project's history, so their fields always keep their own. */
function undoOrRedo(direction: 'undo' | 'redo'): void {
  const inReport = view.screen === 'report' && isTextField(document.activeElement);
  if (inReport || isTyping()) document.execCommand(direction);
  else void travel(direction);
}

export async function openPasted(text: string): Promise<void> {
  if (/[\r\n]/.test(text.trim())) await attempt('open:pasted', { text });
  else
    messages.fail(
      'The clipboard holds no table. In your spreadsheet, copy the cells with their column names.',
    );
}

export async function pasteTable(): Promise<void> {
  await openPasted(await navigator.clipboard.readText().catch(() => ''));
}

function run(): void {
  // A value that is still being typed counts.
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  if (question.settings.outcome === undefined) view.show('question');
  else void startRun();
}

const COMMANDS: Record<MenuCommand, () => unknown> = {
  'show-data': () => view.show('data'),
  'show-question': () => view.show('question'),
  'show-results': () => view.show('results'),
  'show-report': () => view.show('report'),
  run,
  'find-modules'() {
    view.goal = 'modules';
    view.modulesAsked = true;
    view.show('question');
  },
  predict() {
    const run = [view.run, ...(app.project?.runs.toReversed() ?? [])].find((run) => run && hasModel(run));
    if (run) view.showRun(run.id);
    view.resultsTab = 'predict';
    view.show('results');
  },
  // Nothing is exported unseen: the first time, this leads to the preview.
  export: () => (view.screen === 'report' && view.run ? exportReport(view.run.id) : view.show('report')),
  'plan-study': () => view.show('planning'),
  'paste-table': pasteTable,
  find: () => document.querySelector<HTMLElement>(`${help.open ? '#help' : 'main'} [data-find]`)?.focus(),
  undo: () => undoOrRedo('undo'),
  redo: () => undoOrRedo('redo'),
  help: () => help.show(help.open ? undefined : view.screen),
};

export function carryOut(command: MenuCommand): void {
  COMMANDS[command]();
}
