import { useCallback, useEffect } from 'react';
import { create } from 'zustand';

type Take = (paths: string[]) => void;

/** While a dialog wants files or folders, a drop anywhere on the window goes to it. */
export const useDropTaker = create<{ take: Take | null }>(() => ({ take: null }));

/** `take` must be stable, and gets at least one path. */
export function useDroppedPaths(take: Take): void {
  useEffect(() => {
    useDropTaker.setState({ take });
    return () => useDropTaker.setState({ take: null });
  }, [take]);
}

export function useDroppedFile(take: (path: string) => void): void {
  useDroppedPaths(useCallback(([path]) => take(path!), [take]));
}
