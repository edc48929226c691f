import type { Note } from '../../../shared/actions';
import { counted } from '../../../shared/text';
import { spaceOf } from '../../disk/disk-space';
import type { FoundTrash } from './trash-finder';

/** With less than this, the first folders and info files may already find no room. */
const NEARLY_FULL_BYTES = 64 * 1024;
const MOST_NAMED = 3;

/** Tells a review where its items go. The home trash needs no word, unless other items go elsewhere. */
export function whereItemsGo(trashes: FoundTrash[]): Note[] {
  const counts = new Map<string, { trash: FoundTrash; count: number }>();
  for (const trash of trashes) {
    const key = 'folder' in trash ? trash.folder : '';
    counts.set(key, { trash, count: (counts.get(key)?.count ?? 0) + 1 });
  }
  const sentences = [...counts.values()].flatMap(({ trash, count }) => {
    const who = count === trashes.length ? (count === 1 ? 'It goes' : 'They go') : goes(count);
    if (trash.kind === 'own') return `${who} to the app’s own trash, the folder ${trash.folder}.`;
    if (trash.kind !== 'desktop' || trash.volume === null) return counts.size > 1 ? `${who} to your Trash.` : [];
    return `${who} to the trash of the disk, ${trash.folder}. Your desktop may not show that one; History does.`;
  });
  const more = sentences.splice(MOST_NAMED).length;
  if (more > 0) sentences.push(`The others go to ${counted(more, 'more trash folder')}.`);
  return sentences.map((text) => ({ text, tone: 'note' }));
}

const goes = (count: number): string => `${counted(count, 'item')} ${count === 1 ? 'goes' : 'go'}`;

export function fullDiskNotes(volumes: Iterable<string>): Note[] {
  const isFull = [...volumes].map(spaceOf).some(({ total, free }) => total > 0 && free < NEARLY_FULL_BYTES);
  const text =
    'The disk is full. An item that finds no room in the trash stays in its folder, under a name that starts with “File Sweeper Trash”. Undo and Free the space work the same.';
  return isFull ? [{ text, tone: 'note' }] : [];
}
