export interface KeepListState {
  /** Real paths, in the order in which they were added. */
  paths: string[];
  /** Set while the stored list cannot be read. No action runs until the user has answered. */
  damage: { file: string; reason: string } | null;
}

export type KeptKind = 'file' | 'folder' | 'missing';
