import { spawn, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { constants, homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'file-sweeper');

export const manifest = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));

export const isRoot = process.getuid?.() === 0;

/** A failure that its message explains, so that no stack trace is needed. */
export class SetupError extends Error {}

export const say = (message) => console.error(`file-sweeper: ${message}`);

/** Prints a failure as it stands, so that a command in it can be copied. Sets the exit status, and gives it. */
export function reportFailure(error) {
  if (!(error instanceof SetupError)) throw error;
  say(error.message);
  return (process.exitCode = 1);
}

/** Runs a program in the project's folder and throws unless it succeeds. Returns its output, where that is piped. */
export function run(command, args, options = {}) {
  const { status, error, stdout } = spawnSync(command, args, {
    cwd: ROOT,
    stdio: 'inherit',
    encoding: 'utf8',
    ...options,
  });
  if (status !== 0)
    throw new SetupError(`\`${[command, ...args].join(' ')}\` failed: ${error?.message ?? 'see above'}`);
  return stdout;
}

// npm hands its options down to its scripts, and these must not apply to our own calls.
const OWN_OPTIONS = ['--global=false', '--location=project', '--dry-run=false'];

/** On Windows npm is a batch file, which only a shell can start. */
export const npm = (args, options) =>
  run('npm', [...args, ...OWN_OPTIONS], { shell: process.platform === 'win32', ...options });

/** Runs a program as if it were this one: it gets our signals, and the result is its exit status. */
export function handOver(command, args, options) {
  const child = spawn(command, args, { stdio: 'inherit', ...options });
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal));
  return new Promise((resolve, reject) => {
    child.on('error', reject);
    child.on('exit', (status, signal) => resolve(status ?? 128 + constants.signals[signal]));
  });
}
