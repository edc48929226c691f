import { Flag, Lock as LockIcon } from 'lucide-react';
import type { Lock, ResultRow } from '../../shared/results';
import { counted, visible } from '../../shared/text';
import { FLAG_WORDS } from '../actions/action-words';

export const LOCK_WORDS: Record<Lock, string> = {
  kept: 'On the keep list',
  reference: 'In a reference folder',
};

/** The list hears the click, so the box only shows the state. A locked row has a lock in its place. */
export function TickBox({ row, isTicked }: { row: ResultRow; isTicked: boolean }) {
  if (row.lock) {
    const label = `Locked: ${LOCK_WORDS[row.lock].toLowerCase()}`;
    return (
      <span className="lock muted" role="img" aria-label={label} title={label}>
        <LockIcon />
      </span>
    );
  }
  const label = `Tick ${visible(row.name)}`;
  return <input type="checkbox" className="checkbox" tabIndex={-1} aria-label={label} checked={isTicked} readOnly />;
}

/** What stands beside a row's name. */
export function RowMarks({ row: { flag, group } }: { row: ResultRow }) {
  const flagged = flag && `Flagged: ${FLAG_WORDS[flag]}`;
  return (
    <>
      {flagged && (
        <span className="flag" role="img" aria-label={flagged} title={flagged}>
          <Flag />
        </span>
      )}
      {group?.isFirst && (
        <span className={`badge ${group.allTicked ? 'warning' : ''}`}>
          {group.allTicked ? 'Every copy ticked' : counted(group.copies, 'copy', 'copies')}
        </span>
      )}
    </>
  );
}
