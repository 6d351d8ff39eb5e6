// The app has no use for a network, so every way to one is closed, each in more than one place.
import { app, type Session, type WebContents } from 'electron';
import { ORIGIN } from './pages';

const ALLOWED = [`${ORIGIN}/`, `blob:${ORIGIN}/`, 'data:', ...(app.isPackaged ? [] : ['devtools:'])];

/** Pasting a table, and copying a figure. */
const isGranted = (permission: string) =>
  ['clipboard-read', 'clipboard-sanitized-write'].includes(permission);

function closeSession(session: Session): void {
  session.webRequest.onBeforeRequest(({ url }, decide) =>
    decide({ cancel: !ALLOWED.some((start) => url.startsWith(start)) }),
  );
  // Chromium would otherwise download a dictionary.
  session.setSpellCheckerEnabled(false);
  if (process.platform !== 'darwin') session.setSpellCheckerLanguages([]);
  session.setPermissionRequestHandler((_, permission, decide) => decide(isGranted(permission)));
  session.setPermissionCheckHandler((_, permission) => isGranted(permission));
  session.setDevicePermissionHandler(() => false);
  session.on('will-download', (event) => event.preventDefault());
}

function closeContents(contents: WebContents): void {
  contents.on('will-navigate', (event) => event.preventDefault());
  contents.on('will-frame-navigate', (event) => event.preventDefault());
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  // WebRTC is bound by neither the content security policy nor webRequest.
  contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
}

/** Must be called before the app is ready. */
export function stayOffline(): void {
  // No name or address resolves, and no proxy is searched for.
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  for (const name of [
    'no-proxy-server',
    'disable-background-networking',
    'disable-component-update',
    'no-pings',
  ])
    app.commandLine.appendSwitch(name);
  app.on('session-created', closeSession);
  app.on('web-contents-created', (_, contents) => closeContents(contents));
}
