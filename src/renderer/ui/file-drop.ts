import { useEffect } from 'react';
import { create } from 'zustand';

/** While a dialog wants a file, a drop anywhere on the window goes to it. */
export const useDropTaker = create<{ take: ((path: string) => void) | null }>(() => ({ take: null }));

export function useDroppedFile(take: (path: string) => void): void {
  useEffect(() => {
    useDropTaker.setState({ take });
    return () => useDropTaker.setState({ take: null });
  }, [take]);
}
