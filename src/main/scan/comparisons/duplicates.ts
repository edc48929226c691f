import { bySameSize } from '../../compare/same-size';
import { childPath } from '../../disk/path-relations';
import { RowTable } from '../../rows/row-table';
import type { Row } from '../../rows/rows';
import { allIds } from '../../rows/sort-ids';
import { compareContent, type ScanSteps } from './scan-steps';

/** Lists the files that have an identical copy, each with the number of its group. */
export async function listDuplicates(steps: ScanSteps): Promise<void> {
  const files = new RowTable();
  const linked = new Set<string>();
  await steps.walk(steps.terms, 'stat', ({ rows, links }) => {
    if (rows) files.append(rows);
    for (const { target } of links) linked.add(target);
  });

  /** Hard links to one file count once, under the first of its paths. */
  function copyOf(links: number[], group: number): Row {
    const row = files.row(links.reduce((first, id) => (files.path(id) < files.path(first) ? id : first)));
    if (linked.has(childPath(steps.realFolders.get(row.folder) ?? row.folder, row.name))) row.neededBy = 'link';
    row.group = group;
    return row;
  }

  let groups = 0;
  await compareContent(
    steps,
    await bySameSize(files, allIds(files.count), steps.pacer),
    async ({ ids, rows }, phase) => {
      const sets = (await phase.call('compare', { rows })) ?? [];
      const copies = sets.flatMap((identical) => {
        if (identical.length < 2) return [];
        const group = ++groups;
        return identical.map((links) =>
          copyOf(
            links.map((at) => ids[at]!),
            group,
          ),
        );
      });
      await steps.list(copies);
    },
  );
}
