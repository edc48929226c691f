import type { KeepChoice, TickChange } from '../../../shared/results';
import { DAY } from '../../../shared/values/time';
import { Pacer } from '../../threads/pacer';
import type { RowTable } from '../../rows/row-table';
import { isInside } from '../../disk/path-relations';
import { chosenRows } from '../action-items';
import type { ResultSet } from '../result-set';

/** The copy with the lowest score is kept. A group with no copy in the preferred folder keeps its shortest path. */
function scoreFor(keep: KeepChoice, table: RowTable): (id: number) => number {
  switch (keep.by) {
    case 'newest':
      return (id) => -table.columns.modified[id]!;
    case 'oldest':
      return (id) => table.columns.modified[id]!;
    case 'shortest':
      return (id) => table.path(id).length;
    case 'folder':
      return (id) => table.path(id).length + (isInside(table.path(id), keep.folder) ? 0 : 2 ** 32);
  }
}

async function keepOneOfEach(results: ResultSet, shown: Uint32Array, keep: KeepChoice): Promise<void> {
  const { table } = results;
  const scoreOf = scoreFor(keep, table);
  const isBetter = (id: number, other: number): boolean =>
    (scoreOf(id) - scoreOf(other) || table.path(id).length - table.path(other).length) < 0;
  const kept = new Map<number, number>();

  await new Pacer().ranges(shown.length, (from, to) => {
    for (const id of shown.subarray(from, to)) {
      const group = results.groupOf(id);
      if (!group) continue;
      if (!kept.has(group.start)) {
        // The choice is among all the copies, also those that the view hides.
        let best = id;
        for (let copy = group.start; copy < group.end; copy++) {
          if (!results.absent[copy] && isBetter(copy, best)) best = copy;
        }
        kept.set(group.start, best);
        results.ticked[best] = 0;
      }
      if (kept.get(group.start) !== id && results.mayPropose(id)) results.ticked[id] = 1;
    }
  });
}

/** A range, `shown`, `invert`, `idle` and `folder-of` reach only rows that are shown. */
export async function changeTicks(
  results: ResultSet,
  shown: Uint32Array,
  change: TickChange,
  now: number,
): Promise<void> {
  const { ticked } = results;
  const setEach = (ids: Uint32Array, valueOf: (id: number) => number): void => {
    for (let at = 0; at < ids.length; at++) if (results.canTick(ids[at]!)) ticked[ids[at]!] = valueOf(ids[at]!);
  };
  switch (change.kind) {
    case 'range': {
      const to = shown.indexOf(change.to);
      const from = shown.indexOf(change.from) < 0 ? to : shown.indexOf(change.from);
      if (to < 0) return;
      return setEach(shown.subarray(Math.min(from, to), Math.max(from, to) + 1), () => Number(change.ticked));
    }
    case 'shown':
      return setEach(shown, () => Number(change.ticked));
    case 'invert':
      return setEach(shown, (id) => 1 - ticked[id]!);
    case 'folder-of': {
      const { folder } = results.table.columns;
      const isWithin = results.tree.within(folder[change.id]!);
      return setEach(shown, (id) => (isWithin(folder[id]!) ? 1 : ticked[id]!));
    }
    case 'row':
      return setEach(Uint32Array.of(change.id), () => Number(change.ticked));
    case 'folder': {
      const chosen = chosenRows(results, change);
      return chosen.forEach((isChosen, id) => isChosen && (ticked[id] = Number(change.ticked)));
    }
    case 'idle': {
      const isIdle = (id: number): boolean => results.dates[id]! <= now - change.days * DAY;
      return setEach(shown, (id) => (results.mayPropose(id) ? Number(isIdle(id)) : ticked[id]!));
    }
    case 'clear':
      return void ticked.fill(0, 0, results.table.count);
    case 'keep-one':
      return keepOneOfEach(results, shown, change.keep);
  }
}
