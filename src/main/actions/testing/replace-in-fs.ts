import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { onTestFinished } from 'vitest';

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
