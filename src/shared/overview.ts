import type { Category, Total } from './results';

/** A folder of the treemap. */
export interface Block extends Total {
  folderId: number;
  name: string;
  path: string;
  /** `files`: those directly in the folder. `rest`: its subfolders that are too small to draw. */
  part: 'folder' | 'files' | 'rest';
  /** The kind of file that takes most of its bytes. */
  category: Category;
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
