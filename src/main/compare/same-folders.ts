import { DirectoryWalker } from '../walker/directory-walker';
import type { Entry } from '../walker/entry';
import { isClutterFolder, natureOf } from './clutter';

/** Lists what counts when two folders are compared, by its path below the folder. */
class TwinLister extends DirectoryWalker<never> {
  readonly items = new Map<string, { path: string; nature: string; size: number }>();
  isWhole = true;

  constructor(private readonly checkpoint: () => void) {
    super();
  }

  protected override handleIsCancelled(): boolean {
    this.checkpoint();
    return false;
  }

  protected override handleDirectory(folder: Entry, depth: number): boolean {
    return depth === 0 || !isClutterFolder(folder.name);
  }

  protected override handleFile(file: Entry): void {
    const nature = natureOf(file);
    const size = nature === 'file' ? file.stat()?.size : 0;
    if (nature === null || size === undefined) this.isWhole = false;
    else if (nature !== 'clutter') this.items.set(file.relativePath, { path: file.path, nature, size });
  }

  protected override handleRestricted(): void {
    this.isWhole = false;
  }
}

/** Whether two folders on the disk agree in all names, sizes and links, and each pair of files passes `isSameFile`. */
export function areTwins(
  path: string,
  otherPath: string,
  checkpoint: () => void,
  isSameFile: (path: string, otherPath: string) => boolean = () => true,
): boolean {
  const [one, other] = [new TwinLister(checkpoint), new TwinLister(checkpoint)];
  one.walk(path);
  other.walk(otherPath);
  if (!one.isWhole || !other.isWhole || one.items.size !== other.items.size) return false;
  return [...one.items].every(([name, item]) => {
    const twin = other.items.get(name);
    if (twin?.nature !== item.nature || twin.size !== item.size) return false;
    return item.size === 0 || isSameFile(item.path, twin.path);
  });
}
