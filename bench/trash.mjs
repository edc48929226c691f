// Trashes many small files through the real service and worker, undoes that, and prints the times.
// Usage: node bench/trash.mjs [number of files]
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

const FILES_PER_FOLDER = 100;
const ACTIONS = fileURLToPath(new URL('../src/main/actions', import.meta.url));

const count = Number(process.argv[2] ?? 20_000);
assert(Number.isInteger(count) && count > 0, 'The number of files must be a whole number above zero');

async function loadEngine(folder) {
  await build({
    input: ['action-service.ts', 'worker/action-worker.ts', 'testing/scanned.ts'].map((name) => join(ACTIONS, name)),
    platform: 'node',
    output: { dir: folder, format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name].cjs' },
  });
  const require = createRequire(join(folder, 'index.cjs'));
  const workerPath = join(folder, 'action-worker.cjs');
  return { ...require('./action-service.cjs'), ...require('./scanned.cjs'), workerPath };
}

/** Each file holds its own path. Every folder has the same names, so nearly all of them clash in the trash. */
function writeFiles(start) {
  return Array.from({ length: count }, (_, index) => {
    const path = join(`folder-${Math.floor(index / FILES_PER_FOLDER)}`, `file-${index % FILES_PER_FOLDER}.txt`);
    mkdirSync(dirname(join(start, path)), { recursive: true });
    writeFileSync(join(start, path), path);
    return path;
  });
}

async function timed(label, work) {
  const began = performance.now();
  const result = await work();
  console.log(`${label.padEnd(6)} ${((performance.now() - began) / 1000).toFixed(2)} s`);
  return result;
}

async function measure(root) {
  const { ActionService, scanned, workerPath } = await loadEngine(join(root, 'bundle'));
  const home = (process.env.HOME = join(root, 'home'));
  const start = join(home, 'files');
  const paths = writeFiles(start);
  const items = scanned(start, paths);
  const places = { home, dataHome: join(home, '.local/share'), journalFolder: join(home, '.config/journal') };
  const service = new ActionService({ workerPath, ...places });
  try {
    console.log(`${count} files, Node ${process.versions.node}`);
    const { planId } = await timed('review', () => service.review({ kind: 'trash' }, [start], items));
    const { receipt } = await timed('trash', () => service.run(planId, () => {}));
    assert.equal(receipt.done, count);
    const undone = await timed('undo', () => service.undo(receipt.actionId, () => {}));
    assert.equal(undone.receipt.done, count);
    for (const path of paths) assert.equal(readFileSync(join(start, path), 'utf8'), path);
  } finally {
    await service.close();
  }
}

const root = realpathSync(mkdtempSync(join(tmpdir(), 'file-sweeper-bench-')));
try {
  await measure(root);
} finally {
  rmSync(root, { recursive: true, force: true });
}
