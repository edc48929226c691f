import { spawnSync } from 'node:child_process';
import {
  closeSync,
  existsSync,
  ftruncateSync,
  mkdirSync,
  openSync,
  symlinkSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const PARTS = 10;

const WORDS = 'index main test util data cache image report draft module config photo build notes Icon LICENSE'.split(
  ' ',
);
const latin1 = (text) => Buffer.from(text, 'latin1');
const PNG = latin1('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x10\0\0\0\x10\x08\x02\0\0\0');
const TEXT = latin1('// Some ordinary text, as most small files hold.\n');

/** Extension, first bytes and share in a hundred files. One in a hundred is a PNG under another name. */
const KINDS = [
  ['.js', TEXT, 27],
  ['.json', TEXT, 10],
  ['.py', TEXT, 10],
  ['.h', TEXT, 10],
  ['', TEXT, 12],
  ['.md', TEXT, 5],
  ['.png', PNG, 4],
  ['.dat', PNG, 1],
  ['.jpg', latin1('\xff\xd8\xff\xe0\0\x10JFIF\0'), 6],
  ['.gz', latin1('\x1f\x8b\x08\0\0\0\0\0\0\x03'), 5],
  ['.so', latin1('\x7fELF\x02\x01\x01'), 3],
  ['.html', latin1('<!doctype html><html>'), 5],
  ['.pdf', latin1('%PDF-1.7\n'), 2],
].flatMap(([extension, head, share]) => Array(share).fill({ extension, head }));

/** Park and Miller's generator: the same numbers from 0 to 1 for the same seed. */
function seeded(seed) {
  let state = seed * 7919;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

function writePart(root, entries, seed, hasContent) {
  const random = seeded(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const logNormal = (median, spread) =>
    median * Math.exp(spread * Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random()));

  mkdirSync(root, { recursive: true });
  const folders = [root];
  let last = null;
  for (let made = 1; made < entries;) {
    // The shorter of two parents keeps paths at about ten parts, which is the mean on a Debian system.
    const [one, other] = [pick(folders), pick(folders)];
    const folder = join(one.length < other.length ? one : other, `${pick(WORDS)}-${made++}`);
    mkdirSync(folder);
    folders.push(folder);
    for (let left = Math.floor(logNormal(3, 1.5)); left > 0 && made < entries; left--) {
      const isCopy = last && random() < 0.02;
      const file = (last = isCopy ? last : { ...pick(KINDS), mark: `${seed} ${made}\n`, size: logNormal(3000, 2.2) });
      const path = join(folder, `${pick(WORDS)}_${pick(WORDS)}${made++}${file.extension}`);
      if (random() < 0.01) {
        symlinkSync('..', path);
        continue;
      }
      const descriptor = openSync(path, 'w');
      if (hasContent) writeSync(descriptor, Buffer.concat([file.head, Buffer.from(file.mark)]));
      ftruncateSync(descriptor, 80 + Math.round(file.size));
      closeSync(descriptor);
    }
  }
}

/** A tree that stays in the temporary folder for the next run. */
function keptTree(name, build) {
  const root = join(tmpdir(), `file-sweeper-bench-${name}`);
  const tree = join(root, 'tree');
  if (existsSync(join(root, 'complete'))) return tree;
  if (existsSync(root)) throw new Error(`${root} is an unfinished tree. Remove it, and try again.`);
  console.error(`Building a tree in ${root}. Remove that folder when you are done.`);
  mkdirSync(tree, { recursive: true });
  build(tree);
  writeFileSync(join(root, 'complete'), '');
  return tree;
}

/**
 * A seeded tree of ten equal parts, shaped like a disk: one entry in ten is a folder, most folders and files are small
 * and a few are huge. Files are sparse after their first bytes.
 */
export const seededTree = (entries, { hasContent = true } = {}) =>
  keptTree(`${entries}${hasContent ? '' : '-hollow'}`, (tree) => {
    for (let part = 1; part <= PARTS; part++) writePart(join(tree, `part-${part}`), entries / PARTS, part, hasContent);
  });

/** Hard-linked copies of `/usr`. They are the system's own files, so nothing may write to them. */
export const realTree = (copies = 8) =>
  keptTree(copies === 8 ? 'real' : `real-${copies}`, (tree) => {
    const copy = (flags, from, number) => spawnSync('cp', [flags, from, join(tree, `copy-${number}`)]).status === 0;
    // Only root may link to the system's files, and only from the same disk. What others may not read is left out.
    if (!copy('-alT', '/usr', 1)) copy('-RTPn', '/usr', 1);
    for (let number = 2; number <= copies; number++) {
      if (!copy('-alT', join(tree, 'copy-1'), number)) throw new Error(`Cannot link a copy of /usr into ${tree}`);
    }
  });
