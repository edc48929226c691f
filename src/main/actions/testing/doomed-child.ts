import fs from 'node:fs';
import { ActionEngine } from '../worker/action-engine';
import { scanned } from './scanned';

/*
 * Runs one job, and is killed with SIGKILL just before its nth call that changes a disk. If it lives, it prints how
 * many such calls it made. The bundle looks `fs` functions up at each call, so wrapping them here reaches the engine.
 */
const { places, job, killAt } = JSON.parse(process.argv[2]);
const CHANGES = ['open', 'write', 'writeFile', 'ftruncate', 'rename', 'link', 'symlink', 'mkdir', 'rmdir', 'unlink'];
let calls = 0;

for (const name of [...CHANGES, 'chmod', 'lutimes'].map((change) => `${change}Sync`)) {
  const original = fs[name];
  fs[name] = (...args) => {
    const changes = name !== 'openSync' || String(args[1]).startsWith('w');
    if (changes && ++calls === killAt) {
      // A write is torn in the middle.
      if (name === 'writeSync') original(args[0], args[1], args[2], args[3] >> 1, args[4]);
      process.kill(process.pid, 'SIGKILL');
    }
    return original(...args);
  };
}

async function main() {
  const engine = new ActionEngine(places, null);
  const control = { isCancelled: () => false, onProgress() {} };
  if (job.request) {
    const terms = { planId: 1, request: job.request, startFolders: [job.start] };
    engine.review(terms, scanned(job.start, job.paths), control);
    await engine.run(1, control);
  } else if (job.undo) await engine.undo(job.undo, control);
  else engine.history();
  console.log(calls);
}

main();
