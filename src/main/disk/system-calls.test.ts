import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { tempTree } from '../../testing/fixtures';
import { fsPath } from './raw-path';
import { getAttribute, listAttributes, loadSystemCalls, renameNoReplace, setAttribute } from './system-calls';

const failsWith = (code) => expect.objectContaining({ code });

describe.runIf(process.platform === 'linux')('on Linux', () => {
  test('the calls load', () => expect(loadSystemCalls().problem).toBe(''));

  test('a rename takes a free name, of any bytes, and never a taken one', () => {
    const root = tempTree({ a: 'first', b: 'second' });
    const [a, b, free] = ['a', 'b', 'caf\udce9'].map((name) => join(root, name));
    expect(() => renameNoReplace(a, b)).toThrow(failsWith('EEXIST'));
    expect(() => renameNoReplace(`${a}\0ignored`, free)).toThrow('NUL');
    renameNoReplace(a, free);
    expect([free, b].map((path) => readFileSync(fsPath(path), 'utf8'))).toEqual(['first', 'second']);
    expect(() => renameNoReplace(a, join(root, 'c'))).toThrow(failsWith('ENOENT'));
  });

  test('extended attributes keep every byte, and are not read through a link', () => {
    const root = tempTree({ file: '', link: { link: 'file' } });
    const file = join(root, 'file');
    const values = { 'user.tag': Buffer.from([0, 255, 1]), 'user.\xe9mpty': Buffer.alloc(0) };
    for (const [name, value] of Object.entries(values)) setAttribute(file, name, value);
    const own = (path) => listAttributes(path).filter((name) => name.startsWith('user.'));
    expect(Object.fromEntries(own(file).map((name) => [name, getAttribute(file, name)]))).toEqual(values);
    expect(own(join(root, 'link'))).toEqual([]);
    expect(() => getAttribute(file, 'user.missing')).toThrow(failsWith('ENODATA'));
  });
});
