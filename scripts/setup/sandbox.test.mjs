import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { makeTempFolder, removeTempFolder, writeTree } from '../../src/testing/temp-tree';
import { isRoot } from './run.mjs';
import { checkSandbox } from './sandbox.mjs';

const APPARMOR = 'kernel/apparmor_restrict_unprivileged_userns';
const APP = `Ann's "apps" $HOME`;

let root;
beforeEach(() => void (root = writeTree(makeTempFolder(), { [`${APP}/chrome-sandbox`]: '' })));
afterEach(() => removeTempFolder(root));

function refusalWith(settings) {
  try {
    checkSandbox(join(root, APP, 'electron'), writeTree(join(root, 'sys'), settings));
  } catch (error) {
    return error.message;
  }
}

test('asks for nothing where user namespaces are allowed', () => {
  expect(refusalWith({})).toBeUndefined();
  expect(refusalWith({ [APPARMOR]: '0\n', 'user/max_user_namespaces': '63000\n' })).toBeUndefined();
});

test.each([
  [APPARMOR, '1'],
  ['kernel/unprivileged_userns_clone', '0'],
  ['user/max_user_namespaces', '0'],
])('names the setting when %s is %s', (name, value) => {
  expect(refusalWith({ [name]: `${value}\n` })).toContain(`${name} is ${value}`);
});

test.runIf(isRoot)('prints a command that ends the refusal, whatever is in the path', () => {
  const command = refusalWith({ [APPARMOR]: '1\n' })
    .trim()
    .split('\n')
    .at(-1);
  expect(spawnSync('sh', ['-c', `sudo() { "$@"; }; ${command}`]).status).toBe(0);
  expect(statSync(join(root, APP, 'chrome-sandbox')).mode & 0o7777).toBe(0o4755);
  expect(refusalWith({ [APPARMOR]: '1\n' })).toBeUndefined();
});
