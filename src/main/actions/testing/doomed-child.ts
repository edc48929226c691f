import fs from 'node:fs';
import { loadSystemCalls } from '../../disk/system-calls';
import { ActionEngine } from '../worker/action-engine';
import { scanned } from './scanned';

/*
 * Runs one job, and is killed with SIGKILL just before its nth call that changes a disk. If it lives, it prints how
 * many such calls it made. The bundle looks these functions up at each call, so wrapping them here reaches the engine.
 */
const { places, usesOwnTrash, job, killAt } = JSON.parse(process.argv[2]);
const CHANGES = 'open write writeFile truncate rename link symlink mkdir rmdir unlink chmod lutimes'.split(' ');
let calls = 0;

function doom(functions, name) {
  const original = functions[name];
  functions[name] = (...args) => {
    const changes = name !== 'openSync' || String(args[1]).startsWith('w');
    if (changes && ++calls === killAt) {
      // A write is torn in the middle.
      if (name === 'writeSync') original(args[0], args[1], args[2], args[3] >> 1, args[4]);
      process.kill(process.pid, 'SIGKILL');
    }
    return original(...args);
  };
}

for (const change of CHANGES) doom(fs, `${change}Sync`);
const native = loadSystemCalls().calls;
if (native) for (const name of ['renameat2', 'lsetxattr']) doom(native, name);

async function main() {
  // Where the system has a trash that the app cannot restore from, it uses its own.
  const engine = new ActionEngine(places, usesOwnTrash ? async () => {} : null);
  const { tasks } = engine;
  const control = { isCancelled: () => false, onProgress() {} };
  if (job.request) {
    const terms = { planId: 1, request: job.request, startFolders: [job.start] };
    engine.review(terms, scanned(job.start, job.paths), control);
    await engine.run(1, control, job.options);
  } else if (job.undo) await tasks.undo({ actionId: job.undo }, control);
  else if (job.free) await tasks.free({ ...tasks.reviewFree([job.free], control), withLastCopies: false }, control);
  else tasks.history();
  console.log(calls);
}

main();
