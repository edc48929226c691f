import { basename, dirname } from 'node:path';
import type { Pacer } from '../threads/pacer';

const keyOf = (paths: string[]): string => paths.toSorted().join('\0');

/** Leaves out each group of twins whose members are just the same part of each folder of another group. */
export async function topmostGroups(groups: string[][], pacer: Pacer): Promise<string[][]> {
  const known = new Set<string>();
  await pacer.each(groups, (group) => known.add(keyOf(group)));
  function isPart(paths: string[]): boolean {
    const name = basename(paths[0]!);
    if (!name || paths.some((path) => basename(path) !== name)) return false;
    const parents = paths.map((path) => dirname(path));
    return known.has(keyOf(parents)) || isPart(parents);
  }
  const topmost: string[][] = [];
  await pacer.each(groups, (group) => isPart(group) || topmost.push(group));
  return topmost;
}
