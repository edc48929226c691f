import type { ActionKind } from '../../shared/actions';
import { counted } from '../../shared/text';

interface Words {
  /** The confirming button. */
  button: string;
  /** Each of these takes the items, such as "3 items". */
  question: (items: string) => string;
  past: (items: string) => string;
  running: string;
}

export const ACTION_WORDS: Record<ActionKind, Words> = {
  trash: {
    button: 'Move to Trash',
    question: (it) => `Move ${it} to the Trash?`,
    past: (it) => `Moved ${it} to the Trash`,
    running: 'Moving to the Trash',
  },
  move: { button: 'Move', question: (it) => `Move ${it} to a folder?`, past: (it) => `Moved ${it}`, running: 'Moving' },
  copy: {
    button: 'Copy',
    question: (it) => `Copy ${it} to a folder?`,
    past: (it) => `Copied ${it}`,
    running: 'Copying',
  },
  erase: {
    button: 'Erase…',
    question: (it) => `Erase ${it} for good?`,
    past: (it) => `Erased ${it}`,
    running: 'Erasing',
  },
  rename: { button: 'Rename', question: (it) => `Rename ${it}`, past: (it) => `Renamed ${it}`, running: 'Renaming' },
  'fix-extensions': {
    button: 'Rename',
    question: (it) => `Give ${it} the right extension?`,
    past: (it) => `Renamed ${it}`,
    running: 'Renaming',
  },
};

export const items = (count: number): string => counted(count, 'item');
export const copies = (count: number): string => counted(count, 'copy', 'copies');
