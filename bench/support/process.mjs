import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';

export const SCRATCH = mkdtempSync(join(tmpdir(), 'file-sweeper-bench-scratch-'));
process.on('exit', () => rmSync(SCRATCH, { recursive: true, force: true }));

export const installed = (...names) => names.find((name) => !spawnSync(name, ['--version']).error);

let sweeps = 0;

export function sweepFile(sweep) {
  const path = join(SCRATCH, `${++sweeps}.sweep.json`);
  writeFileSync(path, JSON.stringify({ version: 1, ...sweep }));
  return path;
}

/** `project` may be another built checkout. */
export function listCommand(folder, sweep, format = '-0', project = join(import.meta.dirname, '../..')) {
  const script = join(project, 'bin/file-sweeper.cjs');
  return [process.execPath, script, 'list', folder, '--sweep', sweepFile(sweep), format];
}

/** Times a whole process that writes to a file. `read` gives the output until the next run, as Latin-1, which keeps every byte. */
export function timed([command, ...args]) {
  const path = join(SCRATCH, 'output');
  const output = openSync(path, 'w');
  const began = performance.now();
  const { error } = spawnSync(command, args, { stdio: ['ignore', output, 'ignore'] });
  const seconds = (performance.now() - began) / 1000;
  closeSync(output);
  if (error) throw error;
  return { seconds, read: () => readFileSync(path, 'latin1') };
}

/** The peak memory, in MB, of a process whose output is read at that many bytes a second. Linux only. */
export async function peakMemory([command, ...args], bytesPerSecond = Infinity) {
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const closed = once(child, 'close');
  const began = performance.now();
  let peak = 0;
  let bytes = 0;
  for await (const chunk of child.stdout) {
    const status = child.exitCode === null ? readFileSync(`/proc/${child.pid}/status`, 'utf8') : '';
    peak = Math.max(peak, Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? 0));
    const early = ((bytes += chunk.length) / bytesPerSecond) * 1000 - (performance.now() - began);
    if (early > 0) await delay(early);
  }
  await closed;
  return (peak * 1024) / 1e6;
}
