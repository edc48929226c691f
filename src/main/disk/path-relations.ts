import nativePath, { type PlatformPath } from 'node:path';

/** Whether `path` lies strictly below `folder`. Both are absolute and resolved. Windows paths ignore case. */
export function isInside(path: string, folder: string, { sep }: PlatformPath = nativePath): boolean {
  const prefix = folder.endsWith(sep) ? folder : folder + sep;
  if (path.length <= prefix.length) return false;
  return sep === '\\' ? path.toLowerCase().startsWith(prefix.toLowerCase()) : path.startsWith(prefix);
}

/** A plain join for the hot path. Only a root already ends in a separator. */
export function childPath(folder: string, name: string, { sep }: PlatformPath = nativePath): string {
  return folder.endsWith(sep) ? folder + name : folder + sep + name;
}
