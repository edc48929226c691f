/** A typed value that cannot be understood. The message is for the user. */
export class ValueError extends Error {}

/** A value that the format allows, but with which its rule is false for every item. */
export class NeverTrueError extends ValueError {}

/** For work on a draft, whose values may be unfinished. */
export function unlessInvalid<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
  }
}

export function quote(value: unknown): string {
  const text = typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? String(value));
  return text.length > 60 ? `${text.slice(0, 58)}…` : text;
}
