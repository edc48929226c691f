import { ipcMain, type BrowserWindow } from 'electron';
import * as z from 'zod/mini';
import { REQUESTS, type ArgsOf, type Events, type Reply, type RequestName, type ResultOf } from '../../shared/ipc';
import { reasonOf } from '../disk/fs-error';
import { log } from './log';
import { PAGE_URL } from './security';

export type Handlers = {
  [Name in RequestName]: (...args: ArgsOf<Name>) => ResultOf<Name> | Promise<ResultOf<Name>>;
};

export function send<Name extends keyof Events>(window: BrowserWindow, name: Name, payload: Events[Name]): void {
  if (!window.isDestroyed() && !window.webContents.isCrashed()) window.webContents.send(name, payload);
}

/** The one place where messages arrive. Each must come from our page in our window, and fit its schema. */
export function setupIpc(window: BrowserWindow, handlers: Handlers): void {
  for (const name of Object.keys(REQUESTS) as RequestName[]) {
    const schema = z.tuple(REQUESTS[name].args as [z.ZodMiniType]);
    const handle = handlers[name] as (...args: unknown[]) => unknown;
    ipcMain.handle(name, async ({ senderFrame }, ...args): Promise<Reply> => {
      try {
        const isOurPage = senderFrame === window.webContents.mainFrame && senderFrame.url === PAGE_URL;
        if (!isOurPage) throw new Error('The request came from an unknown page');
        const parsed = schema.safeParse(args);
        if (!parsed.success) throw new Error(`The request "${name}" is not valid`);
        return { value: await handle(...parsed.data) };
      } catch (error) {
        log(`Request "${name}" failed`, error);
        return { error: reasonOf(error) };
      }
    });
  }
}
