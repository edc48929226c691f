import { isAbsolute, join } from 'node:path';

/** Where the home trash lies: actions fill it, and scans stay out of it. The specification ignores a relative path. */
export function dataHomeOf(home: string): string {
  const { XDG_DATA_HOME = '' } = process.env;
  return isAbsolute(XDG_DATA_HOME) ? XDG_DATA_HOME : join(home, '.local', 'share');
}
