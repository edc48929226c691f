import type { CompareNote, StayReason } from '../../shared/compare';
import { shortPath } from '../ui/format';

const STAYS: Record<StayReason, [short: string, long: string]> = {
  kept: ['always kept', 'it is on the keep list'],
  sidecar: ['sidecar', 'a photo or video and its sidecar belong together'],
  link: ['linked', 'a link leads to it'],
  flagged: ['flagged', 'a project or a program may need it'],
  'not-flagged': ['your own', 'the other copies belong to programs'],
  'chosen-folder': ['chosen folder', 'it is in the folder that you chose'],
  nested: ['with its folder', 'it lies in, or holds, another copy that stays'],
  filed: ['filed', 'it was filed, not left in Downloads, on the Desktop, or in a temporary or backup folder'],
  'not-temporary': ['not temporary', 'the other copies are in temporary folders'],
  'plain-name': ['original name', 'its name has no “(1)” or “copy”'],
  oldest: ['oldest', 'it is the oldest'],
  newest: ['newest', 'it is the newest'],
  shortest: ['shortest path', 'it has the shortest path'],
  first: ['first by name', 'nothing else sets the copies apart, and its path sorts first'],
};

const NEWER = { this: ['newer here', 'This one is newer.'], that: ['older here', 'That one is newer.'] };

/** `short` fits beside a name, and `long` is whole sentences. */
export function wordsOf(note: CompareNote): { short: string; long: string } {
  switch (note.kind) {
    case 'stays':
      return { short: `Stays: ${STAYS[note.why][0]}`, long: `This copy stays because ${STAYS[note.why][1]}.` };
    case 'goes-along':
      return { short: 'Goes with its folder', long: 'It lies in a folder that is ticked, and goes with that.' };
    case 'copy':
      return { short: shortPath(note.path), long: `Its copy is ${shortPath(note.path)}.` };
    case 'namesake': {
      const [short, long = 'They have the same date.'] = note.newer ? NEWER[note.newer] : [];
      return {
        short: short ? `Differs, ${short}` : 'Differs',
        long: `${shortPath(note.path)} has the same name but other content. ${long}`,
      };
    }
  }
}
