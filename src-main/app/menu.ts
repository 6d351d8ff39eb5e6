import { app, Menu, shell, type MenuItemConstructorOptions as Item } from 'electron';
import { hasModel } from '../../src-core/runs/registry';
import { canonical } from '../projects/equality';
import { thisMachine } from '../threads/budget';
import { MEGABYTE } from '../threads/needs';
import type { Handlers } from './ipc';
import { log, logPath } from './log';
import type { Session } from './session';
import type { AppState, MenuCommand, Theme } from './views';

const MAC = process.platform === 'darwin';
const SEPARATOR: Item = { type: 'separator' };
const THEMES: Record<Theme, string> = { system: 'Same as System', light: 'Light', dark: 'Dark' };
const STEPS = ['Data', 'Question', 'Results', 'Report'] as const;

/** In megabytes: up to a little more than the machine has, and the one that is chosen. */
function memoryLimits(chosen: number | undefined): number[] {
  const offered = [1, 2, 4, 6, 8, 12, 16, 24, 32, 64, 128].map((gigabytes) => gigabytes * 1000);
  const possible = offered.filter((limit) => limit * MEGABYTE <= 1.5 * thisMachine().bytes);
  return [...new Set(chosen ? [...possible, chosen] : possible)].sort((a, b) => a - b);
}

/** All that the menu depends on, so that it is rebuilt only when it would differ. */
function menuFacts({ project, job, recent, theme }: AppState, { preferences }: Session) {
  return {
    theme,
    memory: preferences.values.memory,
    recent: recent.map(({ id, name }) => ({ id, name })),
    open: project !== undefined,
    running: job !== undefined,
    ready: project?.data.table !== undefined && project.settings.outcome !== undefined,
    hasRun: project !== undefined && project.runs.length > 0,
    canPredict: project?.runs.some(hasModel) ?? false,
  };
}

function template(session: Session, handlers: Handlers, facts: ReturnType<typeof menuFacts>): Item[] {
  const { open, running, ready, hasRun, canPredict, recent, theme, memory } = facts;
  const action = (id: string, label: string, act: () => unknown, more: Item = {}): Item => ({
    id,
    label,
    click: () => session.unasked(Promise.resolve().then(act)),
    ...more,
  });
  const command = (id: MenuCommand, label: string, more?: Item) =>
    action(id, label, () => session.emit('command', id), more);
  const key = (name: string, enabled = true): Item => ({ accelerator: `CmdOrCtrl+${name}`, enabled });

  const file: Item[] = [
    action('open', '&Open…', () => handlers['open:dialog'](undefined), key('O')),
    {
      label: 'Open &Recent',
      enabled: recent.length > 0,
      submenu: recent.map(({ id, name }, i) =>
        action(`recent-${i}`, name.replaceAll('&', '&&'), () => handlers['open:recent']({ id })),
      ),
    },
    command('paste-table', '&Paste a Table…', key('Shift+V')),
    SEPARATOR,
    action('save', '&Save', () => handlers['project:save'](undefined), key('S', open)),
    action('save-as', 'Save &As…', () => handlers['project:save-as'](undefined), key('Shift+S', open)),
    command('export', '&Export Report…', key('E', hasRun)),
    SEPARATOR,
    action('close', '&Close Project', () => handlers['project:close'](undefined), key('W', open)),
    ...(MAC ? [] : [{ role: 'quit' } as const]),
  ];
  const edit: Item[] = [
    command('undo', '&Undo', key('Z')),
    command('redo', '&Redo', key(process.platform === 'win32' ? 'Y' : 'Shift+Z')),
    SEPARATOR,
    ...(['cut', 'copy', 'paste', 'selectAll'] as const).map((role) => ({ role })),
    SEPARATOR,
    command('find', '&Find', key('F', open)),
  ];
  const view: Item[] = [
    ...STEPS.map((step, i) =>
      command(`show-${step.toLowerCase() as Lowercase<typeof step>}`, step, key(String(i + 1), open)),
    ),
    SEPARATOR,
    {
      label: '&Theme',
      submenu: (Object.keys(THEMES) as Theme[]).map((name) =>
        action(`theme-${name}`, THEMES[name], () => handlers['app:set-theme']({ theme: name }), {
          type: 'radio',
          checked: name === theme,
        }),
      ),
    },
    SEPARATOR,
    // Plus needs Shift on most keyboards.
    { role: 'zoomIn', accelerator: 'CmdOrCtrl+=' },
    ...(['zoomOut', 'resetZoom', 'togglefullscreen'] as const).map((role) => ({ role })),
    ...(app.isPackaged ? [] : [SEPARATOR, { role: 'toggleDevTools' } as const]),
  ];
  const analysis: Item[] = [
    command('run', '&Run', key('Enter', ready && !running)),
    action('cancel', '&Cancel', () => handlers['job:cancel'](undefined), key('.', running)),
    SEPARATOR,
    command('predict', '&Predict New Rows…', { enabled: canPredict }),
    command('find-modules', 'Find Gene &Modules…', { enabled: ready && !running }),
    command('plan-study', 'Plan a &Study…'),
    SEPARATOR,
    {
      label: 'Memor&y',
      submenu: [undefined, ...memoryLimits(memory)].map((limit) =>
        action(
          `memory-${limit ?? 'usual'}`,
          limit ? `Up to ${limit / 1000} GB` : 'Automatic',
          () => {
            session.preferences.change({ memory: limit });
            session.changed();
          },
          { type: 'radio', checked: limit === memory },
        ),
      ),
    },
  ];
  const help: Item[] = [
    command('help', 'NVSD &Help', { accelerator: MAC ? 'Cmd+?' : 'F1' }),
    action('log', 'Show the &Log File', () => {
      log('The log was shown');
      shell.showItemInFolder(logPath());
    }),
    ...(MAC ? [] : [SEPARATOR, action('about', '&About NVSD', () => app.showAboutPanel())]),
  ];

  return [
    ...(MAC ? [{ role: 'appMenu' } as const] : []),
    { label: '&File', submenu: file },
    { label: '&Edit', submenu: edit },
    { label: '&View', submenu: view },
    { label: '&Analysis', submenu: analysis },
    ...(MAC ? [{ role: 'windowMenu' } as const] : []),
    { label: '&Help', role: 'help', submenu: help },
  ];
}

export function installMenu(session: Session, handlers: Handlers): void {
  let shown = '';
  session.listeners.push((state) => {
    const facts = menuFacts(state, session);
    if (canonical(facts) === shown) return;
    shown = canonical(facts);
    Menu.setApplicationMenu(Menu.buildFromTemplate(template(session, handlers, facts)));
  });
}
