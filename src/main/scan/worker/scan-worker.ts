import { getPriority, setPriority } from 'node:os';
import { parentPort } from 'node:worker_threads';
import { reasonOf } from '../../disk/fs-error';
import { compareFiles } from './compare-files';
import { explain } from './explain';
import { identify, inspect } from './inspect';
import type { ScanStage, TaskName, Tasks, WorkerMessage } from '../protocol';
import { Reporter } from './reporter';
import { rowsOf } from '../../rows/rows';
import { ScanWalker } from './scan-walker';

// Electron's fs would otherwise call a file named app.asar a folder.
Object.assign(process, { noAsar: true });

// The window comes first when the cores are full. Only on Linux does this reach the thread alone, not the process.
if (process.versions.electron && process.platform === 'linux') setPriority(Math.max(getPriority(), 10));

const send = (message: WorkerMessage): void => parentPort?.postMessage(message);

function reporting(stage: ScanStage, work: (reporter: Reporter) => void): void {
  const reporter = new Reporter(stage, send);
  try {
    work(reporter);
  } finally {
    reporter.flush();
  }
}

const tasks: Tasks = {
  walk: ({ stage, folders }) => reporting(stage, (reporter) => new ScanWalker(stage, reporter).scan(folders)),
  compare: ({ stage, rows }) => reporting(stage, (reporter) => compareFiles(rowsOf(rows), stage, reporter)),
  identify: ({ paths }) => paths.map(identify),
  inspect: ({ path }) => inspect(path),
  explain: ({ terms, path }) => explain(terms, path),
};

parentPort?.on('message', ({ name, input }: { name: TaskName; input: never }) => {
  try {
    send({ kind: 'done', result: tasks[name](input) });
  } catch (error) {
    send({ kind: 'error', message: reasonOf(error) });
  }
});
