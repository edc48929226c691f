import { readFileSync } from 'node:fs';
import { decodePath } from './raw-path';

/** A line of Linux's table of mounts. */
export interface Mount {
  point: string;
  /** The folder of the file system that shows here. Not `/` for a bind mount or a subvolume. */
  part: string;
  /** `major:minor`. */
  device: string;
  type: string;
  source: string;
}

const unescaped = (field: string) =>
  field.replace(/\\([0-7]{3})/g, (_, octal: string) => String.fromCharCode(parseInt(octal, 8)));

export function parseMountTable(mountInfo: string): Mount[] {
  return mountInfo.split('\n').flatMap((line) => {
    const fields = line.split(' ').map(unescaped);
    const [, , device = '', part = '', point] = fields;
    const [type = '', source = ''] = fields.slice(fields.indexOf('-', 6) + 1);
    return point ? { point, part, device, type, source } : [];
  });
}

/** In the order of mounting. Empty on other systems, and where /proc is missing. */
export function readMountTable(): Mount[] {
  try {
    return process.platform === 'linux' ? parseMountTable(decodePath(readFileSync('/proc/self/mountinfo'))) : [];
  } catch {
    return [];
  }
}
