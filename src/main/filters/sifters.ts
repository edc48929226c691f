import type { ItemKind } from '../../shared/item';
import type { GroupRule } from '../../shared/sweep';
import type { FileStats } from '../disk/readers/reader';
import type { Filter } from '../walker/directory-walker';
import { firstOf, kindCode, type FileRun, type Members } from './file-run';

/**
 * A rule as it applies to a run of files. It gives those of the asked that pass. One that it cannot judge by its kind,
 * name, stat and first bytes it adds to the run's `doubted`, and leaves to the rule's filter.
 */
export type Sifter = (run: FileRun, asked: Members) => Members;

/** A filter that has a sifter. Both come from one test, so they cannot disagree. */
export const withSifter = (filter: Filter, sift: Sifter): Filter => Object.assign(filter, { sift });

export const sifterOf = (filter: Filter & { sift?: Sifter }): Sifter => filter.sift ?? doubt;

export const doubt: Sifter = (run, asked) => {
  run.doubted |= asked;
  return 0;
};

export const siftByAnswer =
  (answer: boolean): Sifter =>
  (_run, asked) =>
    answer ? asked : 0;

export function siftByKind(kind: ItemKind): Sifter {
  const code = kindCode(kind);
  return (run, asked) => asked & run.ofKind(code);
}

/** `mayPass` is asked about the run's joined names first, and turns most runs away. */
export function siftByName(passes: (name: string) => boolean, mayPass: (names: string) => boolean): Sifter {
  return (run, asked) => {
    if (!mayPass(run.names)) return 0;
    let passed = 0;
    for (let rest = asked; rest; rest &= rest - 1) if (passes(run.name(firstOf(rest)))) passed |= rest & -rest;
    return passed;
  };
}

/** `passes` gives null for a stat that lacks the fact. */
export function siftByStat(passes: (stat: FileStats) => boolean | null): Sifter {
  return (run, asked) => {
    let passed = 0;
    for (let rest = run.withStats(asked); rest; rest &= rest - 1) {
      const answer = passes(run.stat(firstOf(rest)));
      if (answer) passed |= rest & -rest;
      else if (answer === null) run.doubted |= rest & -rest;
    }
    return passed;
  };
}

/** `passes` is asked only about files that have at least `length` bytes. */
export function siftByHead(length: number, passes: (head: Buffer) => boolean): Sifter {
  return (run, asked) => {
    let passed = 0;
    for (let rest = run.withHeads(asked); rest; rest &= rest - 1) {
      const at = firstOf(rest);
      if (run.headLength(at) >= length && passes(run.head(at))) passed |= 1 << at;
    }
    return passed;
  };
}

/** As the filter of a group does, it asks each part only about what the earlier ones left open. */
export function siftByGroup(kind: GroupRule['rule'], parts: Sifter[]): Sifter {
  const needsAll = kind === 'all';
  const needsOne = kind === 'any';
  return (run, asked) => {
    let open = asked;
    for (let at = 0; open && at < parts.length; at++) {
      const passed = parts[at]!(run, open);
      open &= (needsAll ? passed : ~passed) & ~run.doubted;
    }
    return needsOne ? asked & ~open & ~run.doubted : open;
  };
}
