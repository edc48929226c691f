/** Where the space is: the tree, the map and the bars of the Overview tab. */

import type { Flag } from './places';
import type { Category, ResultRow, Target, Total } from './results';

/** Of the results that a line or a block stands for. */
export type Ticks = 'none' | 'some' | 'all';

/** One result, or a folder that holds results. A line of the tree and a block of the map can both be ticked as one. */
export interface Part extends Total {
  target: Target;
  name: string;
  path: string;
  /** For a block of a folder, the kind of file that takes most of its bytes. */
  category: Category;
  ticks: Ticks;
  flag: Flag | null;
  /** Null for a folder that is not itself a result. */
  row: ResultRow | null;
}

export interface Block extends Part {
  /** `files`: the small files of one kind in the `target` folder. `rest`: its subfolders that are too small to draw. */
  shows: 'folder' | 'row' | 'files' | 'rest';
  children: Block[];
}

export interface Overview {
  /** From the top down to the folder that is drawn. Null stands for all start folders together. */
  trail: { folderId: number | null; name: string; path: string }[];
  total: Total;
  blocks: Block[];
  byCategory: Total[];
  byAge: Total[];
  bySize: Total[];
}

/** Which lines the tree has: those below a folder, or with null below the whole scan, and inside the open folders. */
export interface TreeShape {
  folderId: number | null;
  /** Paths, so that they stay open from one scan to the next. */
  open: string[];
}

export interface TreeLine extends Part {
  /** Its depth, and its place among the lines of its folder. Both count from 1. */
  level: number;
  rank: number;
  siblingCount: number;
  /** Of the folder that holds it, from 0 to 1. */
  share: number;
  /** The folder that holds it, unless that is the top of the tree. */
  parent: Target | null;
  isOpen: boolean;
}

export interface TreePage {
  from: number;
  lineCount: number;
  lines: TreeLine[];
}
