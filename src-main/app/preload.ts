// Runs sandboxed in the window, in a world apart from the page, which gets only the bridge.
import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Bridge } from './contract';

const refuse = async (message: string) => ({ ok: false, error: { kind: 'input', message } }) as const;

const send = (name: string, payload: unknown) =>
  ipcRenderer.invoke('call', name, payload).catch((error: unknown) => ({
    ok: false,
    error: { kind: 'bug', message: String(error) },
  }));

/** Only a file that came from the disk has a path: a page can neither make one nor change it. */
function pathOf(file: unknown): string {
  if (!(file instanceof File)) return '';
  // Before Electron 32 the path was a property of the file.
  return webUtils?.getPathForFile(file) ?? (file as File & { path: string }).path;
}

const bridge: Bridge = {
  invoke: (name: unknown, payload?: unknown) =>
    typeof name !== 'string' || name === 'open:dropped'
      ? refuse('The window may not ask for that.')
      : send(name, payload),

  openDropped(file, role) {
    const path = pathOf(file);
    return path
      ? send('open:dropped', { path, role })
      : refuse('What was dropped is not a file on this computer. Save it first, then open it.');
  },

  on(name, listener) {
    const forward = (_: unknown, value: Parameters<typeof listener>[0]) => listener(value);
    ipcRenderer.on(`event:${name}`, forward);
    return () => void ipcRenderer.removeListener(`event:${name}`, forward);
  },
};

contextBridge.exposeInMainWorld('nvsd', bridge);
