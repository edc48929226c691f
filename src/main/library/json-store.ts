import { readFile, rename } from 'node:fs/promises';
import { toDotPath } from 'zod/v4/core';
import type * as z from 'zod/mini';
import { errorCode, reasonOf } from '../disk/fs-error';
import { decodeText } from './decode-text';
import { writeWhole } from './write-whole';

export interface StoreFormat<T> {
  /** For messages, as in "your settings". */
  what: string;
  schema: z.ZodMiniType<T>;
  initial: T;
  /** For a file that the user may want to mend: a message then says what is wrong in it. */
  namesFault?: boolean;
}

function parse<T extends { version: number }>(bytes: Buffer, { schema, initial, namesFault }: StoreFormat<T>): T {
  const damaged = (fault: string) => new Error(`The file is damaged${namesFault ? `: ${fault}` : ''}`);
  let value: unknown;
  try {
    value = JSON.parse(decodeText(bytes));
  } catch (error) {
    throw damaged(reasonOf(error));
  }
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const isNewer = value instanceof Object && 'version' in value && Number(value.version) > initial.version;
  if (isNewer) throw new Error('A newer File Sweeper wrote the file');
  throw damaged(`${toDotPath(parsed.error.issues[0]?.path ?? []) || 'its content'} is missing or not valid`);
}

/** One versioned JSON file. Writes are atomic and in order, and a file that could not be read is never overwritten. */
export class JsonStore<T extends { version: number }> {
  private writing = Promise.resolve();
  private isFailureTold = false;

  private constructor(
    private readonly path: string,
    private readonly format: StoreFormat<T>,
    private current: T,
    /** What the user should be told about how opening went. */
    readonly notice: string | null = null,
    private readonly isBlocked = false,
  ) {}

  /** A file that cannot be read stays where it is, and the store then saves nothing. */
  static async read<T extends { version: number }>(path: string, format: StoreFormat<T>): Promise<JsonStore<T>> {
    const { what, initial } = format;
    try {
      return new JsonStore(path, format, parse(await readFile(path), format));
    } catch (error) {
      if (errorCode(error) === 'ENOENT') return new JsonStore(path, format, initial);
      return new JsonStore(path, format, initial, `Could not read ${what}. ${reasonOf(error)}.`, true);
    }
  }

  /** A file that cannot be read is set aside under another name, and the store starts afresh. */
  static async open<T extends { version: number }>(path: string, format: StoreFormat<T>): Promise<JsonStore<T>> {
    const store = await JsonStore.read(path, format);
    if (!store.isBlocked) return store;
    const aside = `${path}.set-aside-${new Date().toISOString().replace(/[:.]/g, '-')}`;
    return rename(path, aside).then(
      () => new JsonStore(path, format, format.initial, `${store.notice} It was kept as ${aside}`),
      () => new JsonStore(path, format, format.initial, `${store.notice} Nothing will be saved over ${path}`, true),
    );
  }

  get value(): T {
    return this.current;
  }

  /** The value changes only once it is on disk. */
  update(change: (value: T) => T): Promise<void> {
    return this.inTurn(async () => {
      const next = change(this.current);
      await this.write(next);
      this.current = next;
    });
  }

  /**
   * For what the app saves unasked, again and again. The change holds for this run even when it cannot be saved, and
   * only the first failure in a row rejects, so that a full disk is said once.
   */
  remember(change: (value: T) => T): Promise<void> {
    return this.inTurn(async () => {
      this.current = change(this.current);
      await this.write(this.current).catch((error: unknown) => {
        if (this.isFailureTold) return;
        this.isFailureTold = true;
        throw error;
      });
    });
  }

  /** Settles when every update so far has been tried. */
  flush(): Promise<void> {
    return this.writing;
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.writing.then(work);
    this.writing = done.catch(() => {});
    return done;
  }

  private async write(value: T): Promise<void> {
    try {
      if (this.isBlocked) throw new Error('The existing file could not be read');
      const text = `${JSON.stringify(value, null, 2)}\n`;
      // One bad value on disk would have the whole file set aside at the next start.
      if (!this.format.schema.safeParse(JSON.parse(text)).success) throw new Error('It would not read back');
      await writeWhole(this.path, text);
      this.isFailureTold = false;
    } catch (cause) {
      throw new Error(`Could not save ${this.format.what} to ${this.path}: ${reasonOf(cause)}`, { cause });
    }
  }
}
