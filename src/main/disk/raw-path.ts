import { isUtf8 } from 'node:buffer';

/*
 * A file name is bytes, and need not be UTF-8. So that every path can still be a string, each byte that is not part of
 * a valid sequence is kept as the lone surrogate U+DC00 + byte, which no valid name can decode to. Such strings survive
 * JSON and messages between threads. They must go through `fsPath` on their way to `node:fs`.
 */
const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTE = /([\udc80-\udcff])/u;

export function decodePath(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let path = '';
  for (let at = 0; at < bytes.length;) {
    const length = [1, 2, 3, 4].find((count) => isUtf8(bytes.subarray(at, at + count)));
    path += length ? bytes.toString('utf8', at, at + length) : String.fromCharCode(ESCAPE_BASE + bytes.readUInt8(at));
    at += length ?? 1;
  }
  return path;
}

/** The exact bytes of a path, or of any text made of paths. */
export function encodePath(path: string): Buffer {
  if (path.isWellFormed()) return Buffer.from(path);
  const parts = path.split(ESCAPED_BYTE);
  return Buffer.concat(
    parts.map((part, index) => (index % 2 ? Buffer.of(part.charCodeAt(0) - ESCAPE_BASE) : Buffer.from(part))),
  );
}

/** A path in the form that `node:fs` opens correctly. */
export function fsPath(path: string): string | Buffer {
  return path.isWellFormed() ? path : encodePath(path);
}
