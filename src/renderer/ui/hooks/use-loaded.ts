import { useEffect, useState } from 'react';
import { messageOf } from '../overlays/notices-store';

interface Loaded<T> {
  value?: T;
  problem?: string;
}

/** Runs one load at a time. Of those asked for meanwhile, only the last is run. */
class Loader<T> {
  private next: (() => Promise<T>) | null = null;
  private isRunning = false;

  constructor(private readonly onLoaded: (loaded: Loaded<T>) => void) {}

  async request(load: (() => Promise<T>) | null, restMs: number): Promise<void> {
    this.next = load;
    if (this.isRunning) return;
    this.isRunning = true;
    for (let current; (current = this.next);) {
      this.next = null;
      this.onLoaded(
        await current().then(
          (value) => ({ value }),
          (error) => ({ problem: messageOf(error) }),
        ),
      );
      if (restMs > 0) await new Promise((resolve) => setTimeout(resolve, restMs));
    }
    this.isRunning = false;
  }
}

/**
 * The latest answer of `load`, which must be memoised, asked again whenever it or `revision` changes. The earlier
 * answer stays until the next is there, so nothing flickers, and a fast stream of changes builds up no queue.
 */
export function useLoaded<T>(load: () => Promise<T>, revision: unknown = null, restMs = 0): Loaded<T> {
  const [loaded, setLoaded] = useState<Loaded<T>>({});
  const [loader] = useState(() => new Loader<T>(setLoaded));
  useEffect(() => {
    void loader.request(load, restMs);
    return () => void loader.request(null, restMs);
  }, [loader, load, revision, restMs]);
  return loaded;
}
