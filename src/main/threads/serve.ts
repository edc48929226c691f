import { parentPort } from 'node:worker_threads';
import { reasonOf } from '../disk/fs-error';
import type { Caller, FromWorker, ToWorker } from './task';

type AnyTask = (input: never, caller: Caller<unknown, unknown>) => unknown;

/** Makes this thread a worker of a `WorkerPool`, which sends it one task at a time. */
export function serve<Tasks extends Record<keyof Tasks, AnyTask>>(tasks: Tasks): void {
  // Electron's fs would otherwise call a file named app.asar a folder.
  Object.assign(process, { noAsar: true });

  const send = (message: FromWorker): void => parentPort?.postMessage(message);
  let onAnswer: (error: string | null) => void = () => {};
  const caller: Caller<unknown, unknown> = {
    report: (value) => send({ kind: 'report', value }),
    ask: (value) =>
      new Promise((resolve, reject) => {
        onAnswer = (error) => (error === null ? resolve() : reject(new Error(error)));
        send({ kind: 'question', value });
      }),
  };

  async function run(name: keyof Tasks, input: unknown): Promise<void> {
    try {
      send({ kind: 'done', value: await tasks[name](input as never, caller) });
    } catch (error) {
      send({ kind: 'error', message: reasonOf(error) });
    }
  }

  parentPort?.on('message', (message: ToWorker) => {
    if (message.kind === 'answer') onAnswer(message.error);
    else void run(message.name as keyof Tasks, message.input);
  });
}
