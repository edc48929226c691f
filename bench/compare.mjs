// Duplicates and twin folders against jdupes and rmlint on a real tree, and how soon a comparison ends on Cancel.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { build } from 'rolldown';
import { jdupes } from './support/peers.mjs';
import { installed, listCommand, SCRATCH, timed } from './support/process.mjs';
import { line, machine, median, verdict } from './support/report.mjs';

const ROUNDS = 5;
const { values, positionals } = parseArgs({ options: { only: { type: 'string' } }, allowPositionals: true });
const [folder = '/usr'] = positionals;
const ROOT = join(import.meta.dirname, '..');
const RMLINT_OUTPUT = join(SCRATCH, 'rmlint.json');

const utf8 = (latin1) => Buffer.from(latin1, 'latin1').toString();
const groupsBy = (records, key) => {
  const groups = new Map();
  for (const record of records) groups.set(record[key], [...(groups.get(record[key]) ?? []), record.path]);
  return [...groups.values()];
};
const ourGroups = (output) =>
  groupsBy(
    utf8(output)
      .split('\n')
      .filter(Boolean)
      .map((text) => JSON.parse(text)),
    'group',
  );

/** Runs both in turn, after a round that warms the cache. */
function race(ours, theirs) {
  const seconds = [[], []];
  let theirOutput;
  for (let round = 0; round <= ROUNDS; round++) {
    const runs = [timed(ours), timed(theirs)];
    theirOutput = runs[1].read();
    if (round > 0) runs.forEach((run, at) => seconds[at].push(run.seconds));
  }
  const [ourTime, theirTime] = seconds.map(median);
  line('list', `${ourTime.toFixed(2)} s`);
  line(theirs[0], `${theirTime.toFixed(2)} s`);
  verdict('ratio', ourTime / theirTime, 'times', { atMost: 1 });
  return theirOutput;
}

/** `explain` gives the cause of a group that only one side has, if it is known. */
function compareGroups(ours, theirs, explain = () => null) {
  const keys = [ours, theirs].map((groups) => new Set(groups.map((group) => group.toSorted().join('\0'))));
  line(
    'groups',
    `${keys[0].size} ours, ${keys[1].size} theirs, ${[...keys[0]].filter((key) => keys[1].has(key)).length} the same`,
  );
  ['only ours', 'only theirs'].forEach((side, at) => {
    const odd = [...keys[at]].filter((key) => !keys[1 - at].has(key)).map((key) => key.split('\0'));
    const causes = groupsBy(
      odd.map((group) => ({ path: group, cause: explain(group, at) ?? 'other' })),
      'cause',
    );
    for (const groups of causes)
      line(
        `${side}: ${explain(groups[0], at) ?? 'other'}`,
        `${groups.length}, as ${groups[0].slice(0, 2).join(' = ')}`,
      );
  });
}

function duplicates() {
  const peer = jdupes(folder);
  if (!peer) return console.log('Duplicates: jdupes is not installed');
  console.log('Duplicates');
  const sweep = { duplicates: true };
  const theirs = utf8(race(listCommand(folder, sweep), peer))
    .split('\0\0')
    .filter(Boolean)
    .map((group) => group.split('\0').filter(Boolean));
  compareGroups(ourGroups(timed(listCommand(folder, sweep, '--json')).read()), theirs);
}

const holdsNoBytes = (path) => timed(['find', path, '-type', 'f', '-size', '+0', '-print', '-quit']).read() === '';

function twinFolders() {
  if (!installed('rmlint')) return console.log('Twin folders: rmlint is not installed');
  console.log('Twin folders');
  const sweep = { duplicateFolders: true, folders: true };
  race(listCommand(folder, sweep), ['rmlint', '-D', '-j', '--hidden', '-o', `json:${RMLINT_OUTPUT}`, folder]);
  const found = JSON.parse(readFileSync(RMLINT_OUTPUT, 'utf8')).filter(({ type }) => type === 'duplicate_dir');
  const ours = ourGroups(timed(listCommand(folder, sweep, '--json')).read());
  const twins = new Set(ours.flat());
  const isInTwin = (path) => dirname(path) !== path && (twins.has(dirname(path)) || isInTwin(dirname(path)));
  compareGroups(ours, groupsBy(found, 'checksum'), (group) =>
    holdsNoBytes(group[0])
      ? 'it holds only links or empty files'
      : group.some(isInTwin)
        ? 'a member lies in a larger twin'
        : null,
  );
}

async function cancelling() {
  console.log('Cancel, slowest of ten moments');
  const sources = ['scan/scan.ts', 'threads/worker-pool.ts'].map((path) => join(ROOT, 'src/main', path));
  await build({ input: sources, platform: 'node', external: ['koffi'], output: { dir: SCRATCH, format: 'cjs' } });
  const require = createRequire(join(SCRATCH, 'scan.js'));
  const { Scan } = require('./scan.js');
  const pool = new (require('./worker-pool.js').WorkerPool)(join(ROOT, 'out/main/scan-worker.js'));
  const start = (sweep, terms) =>
    new Scan(pool, {
      terms: { sweep: { version: 1, ...sweep }, startFolders: [folder], now: 0, ...terms },
      detail: 'stat',
      onRows() {},
      onSkipped() {},
    });
  for (const [label, sweep, terms] of [
    ['duplicates', { duplicates: true }],
    ['twin folders', { duplicateFolders: true }],
    ['only here', { elsewhere: false }, { references: [join(folder, 'lib')] }],
  ]) {
    const began = performance.now();
    await start(sweep, terms).ended;
    const whole = performance.now() - began;
    let slowest = 0;
    for (let moment = 0.05; moment < 1; moment += 0.1) {
      const scan = start(sweep, terms);
      // Counted from when the timer was due, so that a stall of this thread counts too.
      const due = performance.now() + whole * moment;
      await delay(whole * moment);
      scan.cancel();
      await scan.ended;
      slowest = Math.max(slowest, performance.now() - due);
    }
    verdict(label, slowest, 'ms', { atMost: 100 });
  }
  await pool.close();
}

console.log(`${folder}, on ${machine()}`);
const JOBS = { duplicates, twins: twinFolders, cancel: cancelling };
for (const job of values.only?.split(',') ?? Object.keys(JOBS)) await JOBS[job]();
