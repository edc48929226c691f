import { readFile, rename } from 'node:fs/promises';
import type * as z from 'zod/mini';
import { errorCode, reasonOf } from '../disk/fs-error';
import { decodeText } from './decode-text';
import { writeWhole } from './write-whole';

interface StoreFormat<T> {
  /** For messages, as in "your settings". */
  what: string;
  schema: z.ZodMiniType<T>;
  initial: T;
}

function parse<T extends { version: number }>(bytes: Buffer, { schema, initial }: StoreFormat<T>): T {
  let value: unknown;
  try {
    value = JSON.parse(decodeText(bytes));
  } catch (cause) {
    throw new Error('The file is damaged', { cause });
  }
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const isNewer = value instanceof Object && 'version' in value && Number(value.version) > initial.version;
  throw new Error(isNewer ? 'A newer File Sweeper wrote the file' : 'The file is damaged');
}

/** One versioned JSON file. Writes are atomic and in order, and a file that could not be read is never overwritten. */
export class JsonStore<T extends { version: number }> {
  private writing = Promise.resolve();

  private constructor(
    private readonly path: string,
    private readonly format: StoreFormat<T>,
    private current: T,
    /** What the user should be told about how opening went. */
    readonly notice: string | null = null,
    private readonly isBlocked = false,
  ) {}

  static async open<T extends { version: number }>(path: string, format: StoreFormat<T>): Promise<JsonStore<T>> {
    const { what, initial } = format;
    try {
      return new JsonStore(path, format, parse(await readFile(path), format));
    } catch (error) {
      if (errorCode(error) === 'ENOENT') return new JsonStore(path, format, initial);
      const problem = `Could not read ${what}. ${reasonOf(error)}.`;
      const aside = `${path}.set-aside-${new Date().toISOString().replace(/[:.]/g, '-')}`;
      return rename(path, aside).then(
        () => new JsonStore(path, format, initial, `${problem} It was kept as ${aside}`),
        () => new JsonStore(path, format, initial, `${problem} Nothing will be saved over ${path}`, true),
      );
    }
  }

  get value(): T {
    return this.current;
  }

  /** The value changes only once it is on disk. */
  update(change: (value: T) => T): Promise<void> {
    const written = this.writing.then(async () => {
      const next = change(this.current);
      try {
        if (this.isBlocked) throw new Error('The existing file could not be read');
        const text = `${JSON.stringify(next, null, 2)}\n`;
        // One bad value on disk would have the whole file set aside at the next start.
        if (!this.format.schema.safeParse(JSON.parse(text)).success) throw new Error('It would not read back');
        await writeWhole(this.path, text);
      } catch (cause) {
        throw new Error(`Could not save ${this.format.what} to ${this.path}: ${reasonOf(cause)}`, { cause });
      }
      this.current = next;
    });
    this.writing = written.catch(() => {});
    return written;
  }

  /** Settles when every update so far has been tried. */
  flush(): Promise<void> {
    return this.writing;
  }
}
