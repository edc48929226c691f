import { spawnSync } from 'node:child_process';

/** Vitest's context, or Playwright's `test`. */
type Skipper = { skip(condition: boolean, reason: string): void };

const LACKS: Record<string, () => string | false> = {
  linux: () => process.platform !== 'linux' && 'It needs Linux',
  posix: () => process.platform === 'win32' && 'It needs POSIX names, modes and links',
  root: () => process.getuid?.() !== 0 && 'It needs root',
};

const isInstalled = (program: string) =>
  spawnSync(process.platform === 'win32' ? 'where' : 'which', [program]).status === 0;

/** Skips the test and says why. In CI nothing may be missing, so there the test fails instead. */
export function skipBecause(test: Skipper, reason: string): never {
  if (!process.env.CI) test.skip(true, reason);
  throw new Error(`${reason}, and CI must run every test`);
}

/** Skips the test unless each need is met: `linux`, `posix`, `root`, or the name of a program. */
export function need(test: Skipper, ...needs: string[]) {
  for (const name of needs) {
    const reason = LACKS[name] ? LACKS[name]() : !isInstalled(name) && `It needs the program ${name}`;
    if (reason) skipBecause(test, reason);
  }
}

let runningTest: Skipper | null = null;

/** The setup of the unit tests calls this, so that a helper can ask for what it needs without being handed the test. */
export function setRunningTest(test: Skipper | null) {
  runningTest = test;
}

export function helperNeeds(...needs: string[]) {
  if (runningTest) need(runningTest, ...needs);
}
