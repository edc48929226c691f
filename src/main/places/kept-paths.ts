import nativePath, { type PlatformPath } from 'node:path';

/** `kept`: it is on the keep list, or inside a folder that is. `holds-kept`: something inside it is on the list. */
export type KeptState = 'kept' | 'holds-kept';

const KEPT_REFUSALS: Record<KeptState, string> = {
  kept: 'It is on your keep list',
  'holds-kept': 'It holds something on your keep list',
};

/** The keep list as a test on real paths. It reads no disk, and is made from plain data, so any thread can have one. */
export class KeptPaths {
  private readonly kept = new Set<string>();
  private readonly holders = new Set<string>();

  /** `paths` are those that `KeepList.paths` gives. */
  constructor(
    paths: readonly string[],
    private readonly ignoresCase = process.platform === 'win32' || process.platform === 'darwin',
    private readonly platform: PlatformPath = nativePath,
  ) {
    for (const path of paths) {
      let key = this.keyOf(path);
      this.kept.add(key);
      while (key !== (key = platform.dirname(key))) this.holders.add(key);
    }
  }

  get isEmpty(): boolean {
    return this.kept.size === 0;
  }

  stateOf(path: string): KeptState | null {
    if (this.isEmpty) return null;
    const own = this.keyOf(path);
    let key = own;
    do if (this.kept.has(key)) return 'kept';
    while (key !== (key = this.platform.dirname(key)));
    return this.holders.has(own) ? 'holds-kept' : null;
  }

  /** Why no action may touch it. */
  refusalOf(path: string): string | null {
    const state = this.stateOf(path);
    return state && KEPT_REFUSALS[state];
  }

  private keyOf(path: string): string {
    return this.ignoresCase ? path.normalize().toLowerCase() : path;
  }
}
