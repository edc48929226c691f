import { create } from 'zustand';

/** The folders that a sweep with `elsewhere` compares with. They are only read, and are not part of the sweep. */
export const useReferences = create<{ references: string[] }>(() => ({ references: [] }));
