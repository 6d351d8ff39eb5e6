import { app, BrowserWindow, Menu, nativeTheme, screen, type Rectangle } from 'electron';
import { assetPath, builtPath } from '../assets';
import { log } from './log';
import { PAGE_URL } from './pages';
import type { Bounds, Preferences } from './preferences';

const USUAL = { width: 1320, height: 860 };
const SMALLEST = { minWidth: 800, minHeight: 520 };

/** A page that crashes again within this time is not reloaded. */
const RELOAD_PAUSE_MS = 3000;

/** The page's own background, so that nothing flashes before it is drawn. */
const background = () => (nativeTheme.shouldUseDarkColors ? '#14171c' : '#f6f7f9');

/** The remembered place, moved and shrunk onto a screen that is there now. */
function placement(bounds: Bounds | undefined): Rectangle {
  const area = (bounds ? screen.getDisplayMatching(bounds) : screen.getPrimaryDisplay()).workArea;
  const width = Math.min((bounds ?? USUAL).width, area.width);
  const height = Math.min((bounds ?? USUAL).height, area.height);
  const within = (at: number | undefined, start: number, room: number) =>
    Math.round(Math.min(Math.max(at ?? start + room / 2, start), start + room));
  return {
    x: within(bounds?.x, area.x, area.width - width),
    y: within(bounds?.y, area.y, area.height - height),
    width,
    height,
  };
}

export function createWindow(preferences: Preferences): BrowserWindow {
  const { bounds } = preferences.values;
  const window = new BrowserWindow({
    ...placement(bounds),
    ...SMALLEST,
    title: 'NVSD',
    backgroundColor: background(),
    ...(process.platform !== 'darwin' && { icon: assetPath('icons/256x256.png') }),
    webPreferences: {
      preload: builtPath('preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
      devTools: !app.isPackaged,
    },
  });
  if (bounds?.maximised) window.maximize();

  nativeTheme.on('updated', () => window.isDestroyed() || window.setBackgroundColor(background()));
  window.on('page-title-updated', (event) => event.preventDefault());
  window.on('close', () =>
    preferences.change({ bounds: { ...window.getNormalBounds(), maximised: window.isMaximized() } }),
  );

  window.webContents.on('context-menu', (_, { isEditable, selectionText }) => {
    if (!isEditable && !selectionText) return;
    const roles = isEditable ? (['cut', 'copy', 'paste', 'selectAll'] as const) : (['copy'] as const);
    Menu.buildFromTemplate(roles.map((role) => ({ role }))).popup({ window });
  });

  // The page holds no state of the project, so loading it again loses nothing.
  let crashedAt = 0;
  window.webContents.on('render-process-gone', (_, { reason }) => {
    log(`The window's process ended: ${reason}`);
    if (Date.now() - crashedAt > RELOAD_PAUSE_MS)
      setImmediate(() => window.isDestroyed() || loadPage(window));
    crashedAt = Date.now();
  });
  return window;
}

export function loadPage(window: BrowserWindow): void {
  window.loadURL(PAGE_URL).catch(() => log('The page did not load'));
}
