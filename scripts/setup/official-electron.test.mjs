import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { promisify } from 'node:util';
import { version } from 'electron/package.json';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { zipFile } from '../../src/main/content/testing/zip-file';
import { makeTempFolder, removeTempFolder } from '../../src/testing/temp-tree';

const release = zipFile({ electron: '' });
const checksums = `${createHash('sha256').update(release).digest('hex')} *electron-v${version}-linux-${process.arch}.zip\n`;

let cache;
let mirror;
beforeEach(async () => {
  cache = makeTempFolder();
  mirror = createServer(({ url }, response) => response.end(url.endsWith('.zip') ? release : checksums));
  await once(mirror.listen(0, '127.0.0.1'), 'listening');
});
afterEach(() => {
  mirror.close();
  removeTempFolder(cache);
});

/** In a process of its own, since the download blocks and the mirror must answer it. */
async function install(env) {
  const script = `const { installOfficialElectron } = await import('./official-electron.mjs');
    console.log(installOfficialElectron()?.path ?? '');`;
  const { stdout, stderr } = await promisify(execFile)(process.execPath, ['--input-type=module', '--eval', script], {
    cwd: import.meta.dirname,
    env: { HOME: cache, ELECTRON_MIRROR: `http://127.0.0.1:${mirror.address().port}/`, ...env },
  });
  return { path: stdout.trim(), stderr };
}

describe.runIf(process.platform === 'linux')("Electron's own release", () => {
  test("goes into the user's cache, once", async () => {
    const { path } = await install({ electron_use_remote_checksums: '1' });
    expect(path).toBe(`${cache}/.cache/file-sweeper/electron-${version}/dist/electron`);
    expect(existsSync(path)).toBe(true);
    expect(await install()).toEqual({ path, stderr: '' });
  });

  test('comes through the proxy that HTTPS_PROXY names', async () => {
    const asked = [];
    const proxy = createServer().on('connect', ({ url }, socket) => {
      asked.push(url);
      socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    });
    await once(proxy.listen(0, '127.0.0.1'), 'listening');
    const host = `127.0.0.1:${mirror.address().port}`;
    await install({ ELECTRON_MIRROR: `https://${host}/`, HTTPS_PROXY: `http://127.0.0.1:${proxy.address().port}` });
    proxy.close();
    expect(asked).toContain(host);
  });

  test('is refused in one line when it is not the one that the package names', async () => {
    const { path, stderr } = await install();
    expect(path).toBe('');
    expect(stderr).toMatch(/could not be downloaded \(.*checksum.*\)\n$/);
  });
});
