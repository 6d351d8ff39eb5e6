// Playwright cannot reach native dialogs, so a test queues the answers that a user would give.
import type { MessageBoxOptions } from 'electron';
import type { ElectronApplication } from 'playwright-core';

export interface Dialogs {
  /** The file or folder to choose in the next Open dialog. A dialog with no answer queued is cancelled. */
  answerOpen(path: string): Promise<void>;
  answerSave(path: string): Promise<void>;
  /** The label of the button to press in the next message box. */
  answerMessage(button: string): Promise<void>;
  /** The title or message of each dialog so far. */
  dialogsShown(): Promise<string[]>;
}

export async function takeOverDialogs(electron: ElectronApplication): Promise<Dialogs> {
  const queues = await electron.evaluateHandle(({ dialog }) => {
    const queues = {
      open: [] as string[],
      save: [] as string[],
      message: [] as string[],
      shown: [] as string[],
    };
    dialog.showOpenDialog = async (...args: unknown[]) => {
      queues.shown.push((args.at(-1) as { title: string }).title);
      const filePaths = queues.open.splice(0, 1);
      return { canceled: filePaths.length === 0, filePaths };
    };
    dialog.showSaveDialog = async (...args: unknown[]) => {
      queues.shown.push((args.at(-1) as { title: string }).title);
      const filePath = queues.save.shift() ?? '';
      return { canceled: filePath === '', filePath };
    };
    dialog.showMessageBox = async (...args: unknown[]) => {
      const { message, buttons = [], cancelId = 0 } = args.at(-1) as MessageBoxOptions;
      queues.shown.push(message);
      const label = queues.message.shift();
      if (label && !buttons.includes(label)) throw new Error(`No "${label}" among ${buttons.join(', ')}.`);
      return { response: label ? buttons.indexOf(label) : cancelId, checkboxChecked: false };
    };
    return queues;
  });
  const answer = (kind: 'open' | 'save' | 'message') => (value: string) =>
    queues.evaluate((queues, [kind, value]) => void queues[kind].push(value), [kind, value] as const);
  return {
    answerOpen: answer('open'),
    answerSave: answer('save'),
    answerMessage: answer('message'),
    dialogsShown: () => queues.evaluate((queues) => queues.shown),
  };
}
