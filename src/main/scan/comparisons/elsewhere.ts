import type { ElsewhereCounts } from '../../../shared/compare';
import { ITEM_KINDS } from '../../../shared/item';
import { SWEEP_VERSION, type Sweep } from '../../../shared/sweep';
import { Namesakes } from '../../compare/namesakes';
import { bySameSize } from '../../compare/same-size';
import { NO_COPY, UNREADABLE } from '../../compare/copy-codes';
import { RowTable } from '../../rows/row-table';
import type { Row } from '../../rows/rows';
import { compareContent, inPieces, type ScanSteps } from './scan-steps';

const ROWS_A_BATCH = 250;

/** A copy in a cache or an artefact may be gone tomorrow. Scans stay out of a trash anyway. */
const REFERENCE_SWEEP: Sweep = {
  version: SWEEP_VERSION,
  files: { rule: 'is', what: 'file' },
  enter: {
    rule: 'none',
    of: [
      { rule: 'is', what: 'cache' },
      { rule: 'is', what: 'artefact' },
    ],
  },
};

/** Lists the files whose content is also in a reference folder or, with `elsewhere` false, those whose content is not. */
export async function listElsewhere(steps: ScanSteps): Promise<void> {
  const { terms, pacer } = steps;
  const { startFolders, references = [], now } = terms;
  if (references.length === 0) throw new Error('There is no folder to compare with');
  const counts: ElsewhereCounts = (steps.progress.elsewhere = {
    elsewhere: { count: 0, bytes: 0 },
    onlyHere: { count: 0, bytes: 0 },
    notCompared: { empty: 0, link: 0, special: 0, unreadable: 0, cloudOnly: 0, remade: 0, leftOut: 0 },
  });

  const table = new RowTable();
  await steps.walk(terms, 'stat', ({ rows, places, skipped }) => {
    if (rows) table.append(rows);
    for (const { deliberate } of skipped) counts.notCompared[deliberate ? 'leftOut' : 'unreadable']++;
    for (const { how, place } of places) {
      if (how === 'left-out') counts.notCompared[place.artefact || place.cache ? 'remade' : 'leftOut']++;
    }
  });
  const firstReference = table.count;
  const isReference = (id: number): boolean => id >= firstReference;
  const lasting = await lastingReferences(references, steps);
  const referenceTerms = { sweep: REFERENCE_SWEEP, startFolders: lasting, references: startFolders, now };
  await steps.walk(referenceTerms, 'stat', ({ rows }) => rows && table.append(rows));

  const files: number[] = [];
  await pacer.ranges(table.count, (from, to) => {
    for (let id = from; id < to; id++) {
      const kind = ITEM_KINDS[table.columns.kind[id]!];
      if (kind === 'file' && table.columns.size[id]! > 0) files.push(id);
      else if (!isReference(id)) counts.notCompared[kind === 'file' ? 'empty' : kind === 'link' ? 'link' : 'special']++;
    }
  });
  const wantsCopies = terms.sweep.elsewhere === true;
  const namesakes = wantsCopies ? null : await Namesakes.among(table, files.filter(isReference), pacer);

  /** Counts a file, and gives its row if it is one of those wanted. `copy` is a reference's id, or why there is none. */
  function settle(id: number, copy: number): Row[] {
    const total = copy >= 0 ? counts.elsewhere : counts.onlyHere;
    total.count++;
    total.bytes += table.columns.diskSize[id]!;
    if (table.columns.cloudOnly[id]) counts.notCompared.cloudOnly++;
    else if (copy === UNREADABLE) counts.notCompared.unreadable++;
    if (wantsCopies !== copy >= 0) return [];
    const other = copy === NO_COPY ? namesakes?.of(id) : copy;
    return [{ ...table.row(id), counterpart: other !== undefined && other >= 0 ? table.row(other) : undefined }];
  }

  const isOnBothSides = (run: Uint32Array): boolean => run.some(isReference) && !run.every(isReference);
  const sizes = await bySameSize(table, Uint32Array.from(files), pacer, isOnBothSides);
  await steps.work(async () => {
    for (const piece of inPieces(sizes.unmatched, ROWS_A_BATCH)) {
      await steps.list(piece.flatMap((id) => (isReference(id) ? [] : settle(id, NO_COPY))));
      await pacer.pause();
    }
  });
  await compareContent(steps, sizes, async ({ ids, rows }, phase) => {
    const copies = (await phase.call('findCopies', { rows, isReference: ids.map(isReference) })) ?? [];
    await steps.list(copies.flatMap((copy, at) => (isReference(ids[at]!) ? [] : settle(ids[at]!, ids[copy] ?? copy))));
  });
}

/** Leaves out, and says so, the references that themselves lie in a trash, a cache or an artefact. */
async function lastingReferences(references: string[], steps: ScanSteps): Promise<string[]> {
  let lasting: string[] = [];
  await steps.work(async (phase) => {
    lasting = (await phase.call('lasting', { paths: references })) ?? [];
  });
  return lasting;
}
