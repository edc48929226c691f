import { Mounts } from '../../disk/mounts';
import { JournalError, type Journal } from '../journal/journal';
import { closeJournal } from '../run/close-journal';
import { isMove, isOutstanding, locate, type RecordedMove } from './whereabouts';

export interface Survey {
  /** Still in the trash. */
  waiting: RecordedMove[];
  /** On a disk that is not connected, or that cannot be read. */
  unreachable: number;
}

/**
 * Looks for the items that an action put in a trash, and records which were taken out or put back by other means.
 * Moved items are not followed in this way: a later action may have taken them further, and may yet be undone.
 */
export function recordWhereabouts(journal: Journal): Survey {
  const survey: Survey = { waiting: [], unreachable: 0 };
  const found = { type: 'found' as const, gone: [] as number[], restored: [] as number[], returned: [] as number[] };
  const mounts = new Mounts();
  const { ledger } = journal;
  const uncertain = new Set([...ledger.open.values()].map(({ undoes, frees }) => undoes ?? frees));
  for (const step of ledger.done.values()) {
    if (!step.trash || !isMove(step) || !isOutstanding(step)) continue;
    const place = uncertain.has(step.step) ? 'unknown' : locate(step, mounts);
    if (place === 'there') survey.waiting.push(step);
    if (place === 'there' && step.fate) found.returned.push(step.step);
    if (place === 'back') found.restored.push(step.step);
    if (place === 'gone' && !step.fate) found.gone.push(step.step);
    if (place === 'unknown' && !step.fate) survey.unreachable++;
  }
  if (found.gone.length + found.restored.length + found.returned.length === 0) return survey;
  try {
    journal.append([found]);
    closeJournal(journal);
  } catch (error) {
    if (!(error instanceof JournalError)) throw error;
    // It holds all the same, and will be found again next time.
    ledger.apply(found);
  }
  return survey;
}
