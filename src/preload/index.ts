import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { REQUESTS, type Bridge, type Events, type Reply, type RequestName } from '../shared/ipc';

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

/** The listener gets the payload alone: the event would hand the page ipcRenderer. */
const subscribe =
  <Name extends keyof Events>(name: Name) =>
  (listener: (payload: Events[Name]) => void): void => {
    ipcRenderer.on(name, (_event, payload: Events[Name]) => listener(payload));
  };

contextBridge.exposeInMainWorld('sweeper', {
  ...requests,
  onSummary: subscribe('summary'),
  onActivity: subscribe('activity'),
  onOpened: subscribe('opened'),
  onCommand: subscribe('command'),
  pathOf: (file) => webUtils.getPathForFile(file),
} satisfies Bridge);
