/** What comparing a folder with its references has found so far. */
import type { Total } from './results';

export interface ElsewhereCounts {
  /** Bytes are space on disk. A file that cannot be read is only here. */
  elsewhere: Total;
  onlyHere: Total;
  /** `remade` counts artefacts and caches, as whole folders. */
  notCompared: Record<'empty' | 'link' | 'special' | 'unreadable' | 'cloudOnly' | 'remade', number>;
}
