import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { EVENTS, REQUESTS, type Bridge, type Reply, type RequestName } from '../shared/ipc';
import { capitalised } from '../shared/text';

const requests = Object.fromEntries(
  Object.keys(REQUESTS).map((name) => [
    name,
    async (...args: unknown[]) => {
      const reply = (await ipcRenderer.invoke(name, ...args)) as Reply;
      if ('error' in reply) throw new Error(reply.error);
      return reply.value;
    },
  ]),
) as Pick<Bridge, RequestName>;

/** A listener gets the payload alone: the event would hand the page ipcRenderer. */
const events = Object.fromEntries(
  Object.keys(EVENTS).map((name) => [
    `on${capitalised(name)}`,
    (listener: (payload: unknown) => void) => void ipcRenderer.on(name, (_event, payload) => listener(payload)),
  ]),
) as unknown as Omit<Bridge, RequestName | 'pathOf'>;

contextBridge.exposeInMainWorld('sweeper', {
  ...requests,
  ...events,
  pathOf: (file) => webUtils.getPathForFile(file),
} satisfies Bridge);
