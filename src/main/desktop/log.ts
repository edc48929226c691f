import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { app } from 'electron';
import { visible } from '../../shared/text';

const MAX_BYTES = 1_000_000;

export const logPath = (): string => join(app.getPath('userData'), 'logs', 'file-sweeper.log');

/** Writes at once, so that the last line before a crash is there. One older log is kept. */
export function log(message: string, error?: unknown): void {
  const path = logPath();
  const lines = error instanceof Error ? `${message}: ${error.stack ?? error.message}` : message;
  try {
    mkdirSync(dirname(path), { recursive: true });
    if ((statSync(path, { throwIfNoEntry: false })?.size ?? 0) > MAX_BYTES) renameSync(path, `${path}.old`);
    appendFileSync(path, `${new Date().toISOString()} ${lines.split('\n').map(visible).join('\n  ')}\n`);
  } catch {
    // People use this app when their disk is full, and it must work then.
  }
}
