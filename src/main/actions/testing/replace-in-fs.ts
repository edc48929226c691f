import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { onTestFinished } from 'vitest';
import { decodePath } from '../../disk/raw-path';
import { loadSystemCalls } from '../../disk/system-calls';

/** For faults that no real disk gives on demand. Until the test ends, `replacement` gets the original and each call. */
export function replaceInFs(name, replacement) {
  const original = fs[name];
  const install = (implementation) => {
    fs[name] = implementation;
    syncBuiltinESMExports();
  };
  install((...args) => replacement(original, ...args));
  onTestFinished(() => install(original));
}

/** Writing fails as on a full disk whenever `isFull` holds for the data. */
export function failWrites(isFull) {
  replaceInFs('writeSync', (write, descriptor, data, ...rest) => {
    if (isFull(String(data))) throw Object.assign(new Error('ENOSPC'), { code: 'ENOSPC' });
    return write(descriptor, data, ...rest);
  });
}

/** As `replaceInFs`, for `realpathSync.native`. */
export function replaceNativeRealPath(replacement) {
  const { native } = fs.realpathSync;
  fs.realpathSync.native = (...args) => replacement(native, ...args);
  onTestFinished(() => void (fs.realpathSync.native = native));
}

/** Until the test ends, `listener` is called just before each rename, whichever call of the system makes it. */
export function beforeRename(listener: (from: string, to: string) => void) {
  replaceInFs('renameSync', (rename, from, to) => (listener(from, to), rename(from, to)));
  const { calls } = loadSystemCalls();
  if (!calls) return;
  const { renameat2 } = calls;
  calls.renameat2 = (...args) => {
    listener(decodePath(args[1].subarray(0, -1)), decodePath(args[3].subarray(0, -1)));
    return renameat2(...args);
  };
  onTestFinished(() => void (calls.renameat2 = renameat2));
}
