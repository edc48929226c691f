import { create } from 'zustand';

interface ReferencesState {
  /** The folders that a sweep with `elsewhere` asks about. It scans these in place of those in the sidebar. */
  subjects: string[];
  /** The folders that it compares them with. They are only read, and are not part of the sweep. */
  references: string[];
  /** The open dialog that asks for both, with the folder that the question began from. */
  asking: { subject: string | null } | null;
}

export const useReferences = create<ReferencesState>(() => ({ subjects: [], references: [], asking: null }));

/** Opens "Is it anywhere else?". */
export function askElsewhere(subject: string | null = null): void {
  useReferences.setState({ asking: { subject } });
}
