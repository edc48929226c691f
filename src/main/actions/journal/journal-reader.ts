import { fstatSync } from 'node:fs';
import { basename } from 'node:path';
import { JOURNAL_SUFFIX } from './journal-files';
import { headerSchema, JOURNAL_VERSION, recordSchema } from './journal-records';
import type { Header, Summary } from './journal-records';
import { Ledger } from './ledger';
import { readChunk, withRegularFile } from '../transfer/same-content';

const BLOCK_BYTES = 64 * 1024;
const NEWLINE = 0x0a;

const damagedAt = (line: number) => new Error(`Its journal is damaged at line ${line}`);

/**
 * Reads a whole journal, and throws if any of it cannot be understood. A last line without its newline was torn by a
 * crash before it was flushed, so nothing was done on the strength of it: `length` leaves it out.
 */
export function readJournal(path: string): { header: Header; ledger: Ledger; length: number } {
  return withRegularFile(path, (descriptor) => {
    const lines = linesOf(descriptor);
    const first = lines.next();
    if (first.done) throw damagedAt(1);
    const header = parseHeader(first.value, path);
    const ledger = new Ledger(header);
    let length = first.value.length + 1;
    let number = 1;
    for (const line of lines) {
      number++;
      length += line.length + 1;
      const record = recordSchema.safeParse(parseJson(line)).data;
      if (!record || !ledger.apply(record)) throw damagedAt(number);
    }
    return { header, ledger, length };
  });
}

/** Just the two ends of a big journal. Null when the whole should be read: it is small, or ends in no summary. */
export function readJournalEnds(path: string): { header: Header; summary: Summary } | null {
  return withRegularFile(path, (descriptor) => {
    const { size } = fstatSync(descriptor);
    if (size <= BLOCK_BYTES) return null;
    const [firstLine] = linesOf(descriptor);
    if (!firstLine) return null;
    const header = parseHeader(firstLine, path);
    const tail = readChunk(descriptor, Buffer.allocUnsafe(BLOCK_BYTES), size - BLOCK_BYTES);
    if (tail.at(-1) !== NEWLINE) return null;
    const last = recordSchema.safeParse(parseJson(tail.subarray(tail.lastIndexOf(NEWLINE, -2) + 1))).data;
    return last?.type === 'summary' ? { header, summary: last } : null;
  });
}

function* linesOf(descriptor: number): Generator<Buffer> {
  let unfinished: Buffer[] = [];
  for (let position = 0; ; position += BLOCK_BYTES) {
    let block = readChunk(descriptor, Buffer.allocUnsafe(BLOCK_BYTES), position);
    if (block.length === 0) return;
    for (let end = block.indexOf(NEWLINE); end >= 0; end = block.indexOf(NEWLINE)) {
      yield Buffer.concat([...unfinished, block.subarray(0, end)]);
      unfinished = [];
      block = block.subarray(end + 1);
    }
    unfinished.push(block);
  }
}

function parseHeader(line: Buffer, path: string): Header {
  const json = parseJson(line);
  if (json instanceof Object && 'version' in json && Number(json.version) > JOURNAL_VERSION) {
    throw new Error('Its journal was written by a newer version of File Sweeper');
  }
  const header = headerSchema.safeParse(json).data;
  if (!header) throw damagedAt(1);
  if (header.actionId + JOURNAL_SUFFIX !== basename(path)) throw new Error('Its journal was renamed or copied');
  return header;
}

function parseJson(line: Buffer): unknown {
  try {
    return JSON.parse(line.toString());
  } catch {
    return undefined;
  }
}
