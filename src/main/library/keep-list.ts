import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import * as z from 'zod/mini';
import type { KeepListState } from '../../shared/keep';
import { realPathOf } from '../disk/real-path';
import { JsonStore, type StoreFormat } from './json-store';

const schema = z.object({
  version: z.literal(1),
  paths: z.array(z.string().check(z.refine((path) => isAbsolute(path) && !path.includes('\0')))),
});
type Stored = z.infer<typeof schema>;

const FORMAT: StoreFormat<Stored> = {
  what: 'your keep list',
  schema,
  initial: { version: 1, paths: [] },
  namesFault: true,
};

/** The path under which a scan meets an item: a link stays a link, but those that lead to it are resolved. */
function locate(path: string): string {
  const whole = resolve(path);
  return join(realPathOf(dirname(whole)), basename(whole));
}

/** The files and folders that the user always keeps. */
export class KeepList {
  private readonly listeners: (() => void)[] = [];
  /** A damaged file stays in place until the user has answered, so that quitting first does not lift the wait. */
  private damage: string | null;

  private constructor(
    private readonly file: string,
    private store: JsonStore<Stored>,
  ) {
    this.damage = store.notice;
  }

  static async open(dataFolder: string): Promise<KeepList> {
    const file = join(dataFolder, 'keep.json');
    return new KeepList(file, await JsonStore.read(file, FORMAT));
  }

  get state(): KeepListState {
    return { paths: this.store.value.paths, damage: this.damage ? { file: this.file, reason: this.damage } : null };
  }

  /** Why no action may run now. */
  get problem(): string | null {
    return this.damage && `${this.damage} Nothing is swept until you have opened "Always keep" in the sidebar`;
  }

  /** For `KeptPaths`: each item, also where it lies if a folder above it has become a link, and what it links to. */
  paths(): string[] {
    return [...new Set(this.store.value.paths.flatMap((path) => [resolve(path), locate(path), realPathOf(path)]))];
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  add(added: string[]): Promise<void> {
    return this.change((paths) => [...new Set([...paths, ...added.map(locate)])]);
  }

  remove(removed: string[]): Promise<void> {
    return this.change((paths) => paths.filter((path) => !removed.includes(path)));
  }

  /** For a file that the user has mended or put back. */
  async reread(): Promise<void> {
    const store = await JsonStore.read(this.file, FORMAT);
    this.use(store, store.notice);
  }

  /** Sets a damaged file aside and goes on with an empty list. Returns what to tell the user. */
  async restart(): Promise<string | null> {
    this.use(await JsonStore.open(this.file, FORMAT), null);
    return this.store.notice;
  }

  flush(): Promise<void> {
    return this.store.flush();
  }

  private async change(change: (paths: string[]) => string[]): Promise<void> {
    await this.store.update(({ version, paths }) => ({ version, paths: change(paths) }));
    for (const listener of this.listeners) listener();
  }

  private use(store: JsonStore<Stored>, damage: string | null): void {
    this.store = store;
    this.damage = damage;
    for (const listener of this.listeners) listener();
  }
}
