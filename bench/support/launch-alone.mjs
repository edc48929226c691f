import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { commandFor } from '../../e2e/support/launch.mjs';

/**
 * Starts the app with no test driver, as a user has it. A driver has Chromium keep a record of every fetch, which would
 * count as the app's memory. Of Playwright's ways, `app` and `page` have `evaluate`, and `app` has `close`.
 */
export async function launchAlone(options) {
  const { executablePath, args, env } = commandFor({ ...options, appFolder: join(import.meta.dirname, 'remote-app') });
  const child = spawn(executablePath, args, {
    env,
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  const exited = once(child, 'exit');
  const waiting = new Map();
  child.on('message', ({ id, value, error }) => {
    const { resolve, reject } = waiting.get(id);
    waiting.delete(id);
    if (error === undefined) resolve(value);
    else reject(new Error(error));
  });
  void exited.then(() => waiting.forEach(({ reject }) => reject(new Error('The app has ended'))));

  let lastId = 0;
  const evaluator = (isForPage) => (work, argument) =>
    new Promise((resolve, reject) => {
      waiting.set(++lastId, { resolve, reject });
      child.send({ id: lastId, isForPage, source: `(${work})`, argument });
    });
  const page = { evaluate: evaluator(true) };
  const app = {
    evaluate: evaluator(false),
    async close() {
      await app.evaluate((electron) => void setImmediate(() => electron.app.quit()));
      await exited;
    },
  };

  while (!(await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows().length))) await setTimeout(100);
  while (!(await page.evaluate(() => globalThis.document.querySelector('main') !== null))) await setTimeout(100);
  return { app, page };
}
