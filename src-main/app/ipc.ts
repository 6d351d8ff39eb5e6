import { ipcMain, type IpcMainInvokeEvent, type WebContents } from 'electron';
import {
  CHANNELS,
  type ChannelName,
  type CheckedPayload,
  type Events,
  type Reply,
  type Value,
} from './contract';
import { log, noteFailure } from './log';
import { PAGE_URL } from './pages';

type Answer<Name extends ChannelName> = undefined extends Value<Name> ? unknown : Value<Name>;

export type Handlers = {
  readonly [Name in ChannelName]: (payload: CheckedPayload<Name>) => Answer<Name> | Promise<Answer<Name>>;
};

const isChannel = (name: unknown): name is ChannelName =>
  typeof name === 'string' && Object.hasOwn(CHANNELS, name);

function comesFrom(contents: WebContents, { sender, senderFrame }: IpcMainInvokeEvent): boolean {
  return sender === contents && senderFrame?.parent === null && senderFrame.url.split('#')[0] === PAGE_URL;
}

function refuse(reason: string): Reply<never> {
  log(`Refused a message: ${reason}`);
  return { ok: false, error: { kind: 'bug', message: `NVSD refused a request from its window: ${reason}.` } };
}

/** Answers the app's own page in its own window, and nothing else. */
export function serve(contents: WebContents, handlers: Handlers): void {
  ipcMain.handle('call', async (event, name: unknown, payload: unknown): Promise<Reply<unknown>> => {
    if (!comesFrom(contents, event)) return refuse('unknown sender');
    if (!isChannel(name)) return refuse('unknown channel');
    const checked = CHANNELS[name].payload.safeParse(payload);
    if (!checked.success) return refuse(`invalid payload for ${name}`);
    try {
      return { ok: true, value: await (handlers[name] as (payload: unknown) => unknown)(checked.data) };
    } catch (error) {
      return { ok: false, error: noteFailure(error) };
    }
  });
}

export function emit<Name extends keyof Events>(
  contents: WebContents,
  name: Name,
  value: Events[Name],
): void {
  if (!contents.isDestroyed() && !contents.isCrashed()) contents.send(`event:${name}`, value);
}
