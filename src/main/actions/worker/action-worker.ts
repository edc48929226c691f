import { parentPort, workerData } from 'node:worker_threads';
import { reasonOf } from '../../disk/fs-error';
import type { ActionItem } from '../plan/action-item';
import { ActionEngine } from './action-engine';
import type { Control } from '../control';
import type { Call, FromWorker, Results, ToWorker, WorkerSetup } from '../protocol';

// Otherwise Electron's `fs` takes a file named app.asar for a folder.
Object.assign(process, { noAsar: true });

const setup = workerData as WorkerSetup;
const send = (message: FromWorker) => parentPort?.postMessage(message);

let onTrashed: ((error: string | null) => void) | null = null;

function trashOnMainThread(path: string): Promise<void> {
  return new Promise((resolve, reject) => {
    onTrashed = (error) => (error === null ? resolve() : reject(new Error(error)));
    send({ type: 'trash', path });
  });
}

const engine = new ActionEngine(setup, setup.hasSystemTrash ? trashOnMainThread : null);
let incoming = { planId: 0, items: [] as ActionItem[] };

async function answer(call: Call, items: ActionItem[], control: Control): Promise<Results[keyof Results]> {
  switch (call.method) {
    case 'review':
      return engine.review(call, items, control);
    case 'run':
      return engine.run(call.planId, control);
    case 'undo':
      return engine.undo(call.actionId, control);
    case 'history':
      return engine.history();
  }
}

// Calls take turns: History would take the journal of a running action for that of an interrupted one.
let turn: Promise<void> = Promise.resolve();

function enqueue({ callId, call, cancelFlag }: Extract<ToWorker, { type: 'call' }>): void {
  const items = call.method === 'review' ? incoming.items.splice(0) : [];
  const control: Control = {
    isCancelled: () => Atomics.load(cancelFlag, 0) !== 0,
    onProgress: (progress) => send({ type: 'progress', callId, progress }),
  };
  turn = turn
    .then(() => answer(call, items, control))
    .then(
      (result) => send({ type: 'result', callId, result }),
      (error) => send({ type: 'error', callId, message: reasonOf(error) }),
    );
}

parentPort?.on('message', (message: ToWorker) => {
  switch (message.type) {
    case 'items':
      if (incoming.planId !== message.planId) incoming = { planId: message.planId, items: [] };
      incoming.items.push(...message.items);
      return;
    case 'call':
      return enqueue(message);
    case 'trashed':
      return onTrashed?.(message.error);
  }
});
