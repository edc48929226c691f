// Runs `file-sweeper list` and the installed peers in turn, checks that they agree, and prints medians and ratios.
import { statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import * as peers from './support/peers.mjs';
import { listCommand, peakMemory, SCRATCH, timed } from './support/process.mjs';
import { line, machine, median, verdict } from './support/report.mjs';
import { seededTree } from './support/tree.mjs';

const FILE_SAMPLE = 20_000;
const SLOW_PIPE = 5e6;

const { values, positionals } = parseArgs({
  options: { only: { type: 'string' }, runs: { type: 'string', default: '5' } },
  allowPositionals: true,
});
const isSeeded = positionals.length === 0;
const folder = isSeeded ? seededTree(1_000_000) : resolve(process.env.INIT_CWD ?? '.', positionals[0]);

const paths = (output) => output.split('\0').filter(Boolean);
const regularFiles = (rule) => ({ files: { rule: 'all', of: [{ rule: 'is', what: 'file' }, rule] } });

function checkAgreement(name, ours, theirs) {
  const [own, other] = [new Set(ours), new Set(theirs)];
  const odd = [...ours.filter((it) => !other.has(it)), ...theirs.filter((it) => !own.has(it))];
  if (odd.length === 0 && ours.length === theirs.length) return `the same ${ours.length.toLocaleString('en')} found`;
  process.exitCode = 1;
  return `${name} DISAGREES on ${odd.length}, such as ${odd[0]}`;
}

/** One unmeasured round warms the cache and gives the outputs. Then the commands take turns. */
function race(commands) {
  const runners = Object.entries(commands).flatMap(([name, command]) => {
    if (!command) line(name, 'not installed');
    return command ? { name, command, output: timed(command).read(), times: [] } : [];
  });
  for (let round = 0; round < Number(values.runs); round++) {
    for (const { command, times } of runners) times.push(timed(command).seconds);
  }
  return runners.map(({ name, output, times }) => ({ name, output, seconds: median(times) }));
}

/** Gives our time over that of the fastest peer; NaN without one. */
function compare(ours, others, readOurs = paths, readTheirs = paths) {
  const [own, ...rest] = race({ 'file-sweeper': ours, ...others });
  line(own.name, `${own.seconds.toFixed(2)} s`);
  for (const { name, seconds, output } of rest) {
    line(name, `${seconds.toFixed(2)} s     ${checkAgreement(name, readOurs(own.output), readTheirs(output))}`);
  }
  return rest.length > 0 ? own.seconds / Math.min(...rest.map(({ seconds }) => seconds)) : NaN;
}

/** A group as its files' inodes, since the tools may name different hard links to one file. */
const inodesOf = (group) => [...new Set(group.map((path) => statSync(path, { bigint: true }).ino))].sort().join();

function ourGroups(output) {
  const groups = new Map();
  for (const text of Buffer.from(output, 'latin1').toString().split('\n').filter(Boolean)) {
    const { group, path, pathBytes } = JSON.parse(text);
    if (!groups.has(group)) groups.set(group, []);
    groups.get(group).push(pathBytes ? Buffer.from(pathBytes, 'base64') : path);
  }
  return [...groups.values()].map(inodesOf);
}

const jdupesGroups = (output) =>
  output
    .split('\0\0')
    .map((group) => inodesOf(paths(group).map((path) => Buffer.from(path, 'latin1'))))
    .filter((inodes) => inodes.includes(','));

const jobs = {
  name() {
    const ratio = compare(listCommand(folder, regularFiles({ rule: 'extension', values: ['png'] })), {
      bfs: peers.bfs(folder, '-iname', '*.png'),
      fd: peers.fd(folder, '-ig', '*.png'),
      'rg --files': peers.ripgrep(folder, '--iglob', '*.png'),
    });
    verdict('ours over the fastest', ratio, '×', { atMost: 1.25 });
  },
  size() {
    const ratio = compare(listCommand(folder, regularFiles({ rule: 'size', atLeast: '1 MiB' })), {
      bfs: peers.bfs(folder, '-size', '+1048575c'),
      fd: peers.fd(folder, '-S', '+1048576b'),
    });
    verdict('ours over the faster', ratio, '×', { atMost: 1.1 });
  },
  magic() {
    const ours = listCommand(folder, { files: { rule: 'magic', hex: '89504E470D0A1A0A' } });
    verdict('faster by', 1 / compare(ours, { 'Commons IO': peers.commonsIo(folder) }), '×', { atLeast: 3 });
  },
  // `file` would take many minutes on the whole tree, so it gets an even sample, with the walk done for it.
  type() {
    const all = paths(timed(listCommand(folder, regularFiles(true))).read()).sort();
    const sample = new Set(all.filter((_path, at) => at % Math.ceil(all.length / FILE_SAMPLE) === 0));
    const list = join(SCRATCH, 'sample');
    writeFileSync(list, [...sample].join('\0'), 'latin1');
    const ours = listCommand(folder, { files: { rule: 'type', values: ['png'] } });
    const [own, other] = race({ 'file-sweeper': ours, file: peers.file(list) });
    const each = (own.seconds / all.length) * 1e6;
    line(own.name, `${each.toFixed(1)} µs a file, ${own.seconds.toFixed(2)} s in all`);
    if (!other) return;
    const theirs = paths(other.output).filter((_path, at, fields) => fields[at + 1] === 'image/png');
    const agreement = checkAgreement(
      'file',
      paths(own.output).filter((path) => sample.has(path)),
      theirs,
    );
    line(other.name, `${((other.seconds / sample.size) * 1e6).toFixed(1)} µs a file, ${agreement} in its sample`);
    verdict('faster by', ((other.seconds / sample.size) * 1e6) / each, '×', { atLeast: 15 });
  },
  duplicates() {
    const ours = listCommand(folder, { duplicates: true }, '--json');
    const ratio = compare(ours, { jdupes: peers.jdupes(folder) }, ourGroups, jdupesGroups);
    verdict('ours over jdupes', ratio, '×', { atMost: 1.5 });
  },
  async scaling() {
    if (!isSeeded) return line('left out', 'it needs the seeded tree');
    const commands = { 'a tenth': listCommand(join(folder, 'part-1'), {}), all: listCommand(folder, {}) };
    const [tenth, all] = race(commands);
    line('every file of a tenth, and of all', `${tenth.seconds.toFixed(2)} s, ${all.seconds.toFixed(2)} s`);
    verdict('ten times the entries', all.seconds / tenth.seconds, '×', { atMost: 11 });
    if (process.platform !== 'linux') return;
    for (const [label, command] of Object.entries(commands)) {
      const [fast, slow] = [await peakMemory(command), await peakMemory(command, SLOW_PIPE)];
      line(`peak memory for ${label}`, `${fast.toFixed(0)} MB; into a pipe read at 5 MB/s, ${slow.toFixed(0)} MB`);
    }
  },
};

const chosen = values.only?.split(',') ?? Object.keys(jobs);
const unknown = chosen.find((name) => !Object.hasOwn(jobs, name));
if (unknown) throw new Error(`There is no job "${unknown}". The jobs are ${Object.keys(jobs).join(', ')}.`);
console.log(`${folder}\n${machine()}, warm cache, median of ${values.runs}`);
for (const name of chosen) {
  console.log(`\n${name}`);
  await jobs[name]();
}
