import { afterAll, beforeEach } from 'vitest';
import { setRunningTest } from './needs';
import { makeTempFolder, removeTempFolder } from './temp-tree';

// Runs before each file of unit tests, and gives it an empty home folder. A window test's app gets one from `launch`.
const home = makeTempFolder();
afterAll(() => removeTempFolder(home));
for (const name of Object.keys(process.env)) if (/^XDG_\w+_HOME$/.test(name)) delete process.env[name];
Object.assign(process.env, { HOME: home, USERPROFILE: home });

beforeEach((context) => {
  setRunningTest(context);
  return () => setRunningTest(null);
});
