import { chmodSync } from 'node:fs';
import { makeTempFolder, removeTempFolder } from './temp-tree';

/**
 * Runs once, before all tests. Their threads and child processes inherit its environment, so none of them can reach a
 * real trash: every temporary folder lies in one new folder, and the app uses no trash outside that.
 */
export default function confine() {
  const folder = makeTempFolder();
  chmodSync(folder, 0o1777);
  Object.assign(process.env, { TMPDIR: folder, TEMP: folder, TMP: folder, FILE_SWEEPER_TRASH_WITHIN: folder });
  return () => removeTempFolder(folder);
}
