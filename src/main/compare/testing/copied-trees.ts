import {
  existsSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';

/* Random trees full of copied folders, and the plainest possible answers about them. */

const long = (middle) => `${'a'.repeat(5000)}${middle}${'z'.repeat(5000)}`;
const content = fc.constantFrom('', 'one', 'two', 'three', long('1'), long('2'));
const folderName = fc.constantFrom('p', 'q', 'r');
const fileName = fc.constantFrom('1', '2', '3');
const pick = fc.nat(1000);

const change = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.record({
      kind: fc.constant('copy'),
      pick,
      into: pick,
      name: fc.constantFrom('p', 's', 't', 'u'),
      isLinked: fc.boolean(),
    }),
  },
  fc.record({ kind: fc.constant('edit'), pick, content }),
  fc.record({ kind: fc.constant('rename'), pick, name: fileName }),
  fc.record({ kind: fc.constant('link'), pick, text: fileName }),
  fc.record({ kind: fc.constantFrom('clutter', 'empty-folder'), pick }),
);

export const copiedTrees = fc.record({
  files: fc.array(fc.tuple(fc.array(folderName, { minLength: 1, maxLength: 3 }), fileName, content), {
    minLength: 2,
    maxLength: 7,
  }),
  changes: fc.array(change, { minLength: 2, maxLength: 8 }),
});

/** Everything below a folder, as sorted relative paths. */
export function pathsIn(folder, below = '') {
  return readdirSync(join(folder, below), { withFileTypes: true })
    .flatMap((item) => [join(below, item.name), ...(item.isDirectory() ? pathsIn(folder, join(below, item.name)) : [])])
    .sort();
}

export const foldersIn = (root) => pathsIn(root).filter((path) => lstatSync(join(root, path)).isDirectory());
export const regularFilesIn = (root) => pathsIn(root).filter((path) => lstatSync(join(root, path)).isFile());

function copy(from, to, isLinked) {
  const paths = pathsIn(from);
  mkdirSync(to);
  for (const path of paths) {
    const [source, target] = [join(from, path), join(to, path)];
    const stat = lstatSync(source);
    if (stat.isDirectory()) mkdirSync(target);
    else if (stat.isSymbolicLink()) symlinkSync(readlinkSync(source), target);
    else if (isLinked) linkSync(source, target);
    else writeFileSync(target, readFileSync(source));
  }
}

export function growTree(root, { files, changes }) {
  for (const [folders, name, text] of files) {
    mkdirSync(join(root, ...folders), { recursive: true });
    writeFileSync(join(root, ...folders, name), text);
  }
  const among = (paths, number) => join(root, paths[number % paths.length]);
  for (const step of changes) {
    const folder = among(foldersIn(root), step.pick);
    const file = among(regularFilesIn(root), step.pick);
    if (step.kind === 'copy') {
      const to = join(among(['', '', '', ...foldersIn(root)], step.into), step.name);
      if (!existsSync(to)) copy(folder, to, step.isLinked);
    }
    if (step.kind === 'edit') {
      rmSync(file);
      writeFileSync(file, step.content);
    }
    if (step.kind === 'rename') renameSync(file, join(dirname(file), step.name));
    if (step.kind === 'link' && !readdirSync(folder).includes('link')) symlinkSync(step.text, join(folder, 'link'));
    if (step.kind === 'clutter' && !existsSync(join(folder, '.DS_Store')))
      writeFileSync(join(folder, '.DS_Store'), folder);
    if (step.kind === 'empty-folder') mkdirSync(join(folder, 'empty'), { recursive: true });
  }
  return root;
}

/** What counts of a folder when twins are compared, as one text. Null if it holds no bytes. */
export function contentOf(folder) {
  const items = pathsIn(folder).flatMap((path) => {
    const stat = lstatSync(join(folder, path));
    if (stat.isDirectory() || path.endsWith('.DS_Store')) return [];
    return [
      stat.isFile()
        ? { path, text: readFileSync(join(folder, path), 'utf8') }
        : { path, link: readlinkSync(join(folder, path)) },
    ];
  });
  return items.some(({ text }) => text) ? JSON.stringify(items) : null;
}

export function naiveTwins(root) {
  const folders = foldersIn(root);
  const contents = folders.map((folder) => contentOf(join(root, folder)));
  const groups = [...new Set(contents)]
    .filter(Boolean)
    .map((text) => folders.filter((_, at) => contents[at] === text))
    .filter((group) => group.length > 1)
    .sort((a, b) => Math.min(...a.map((path) => path.length)) - Math.min(...b.map((path) => path.length)));
  const listed = [];
  for (const group of groups) {
    const isPartOf = (outer) =>
      foldersIn(join(root, outer[0])).some(
        (part) => String(outer.map((top) => join(top, part)).sort()) === String(group),
      );
    if (!listed.some(isPartOf)) listed.push(group);
  }
  return listed.sort();
}
