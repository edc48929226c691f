import { randomBytes } from 'node:crypto';
import { fsyncSync, ftruncateSync, mkdirSync, renameSync, rmSync, statfsSync, writeSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { reasonOf } from '../../disk/fs-error';
import { fsPath } from '../../disk/raw-path';
import { flushFolder, withOpen } from '../transfer/disk';
import { JOURNAL_SUFFIX, readJournal } from './journal-reader';
import { JOURNAL_VERSION, type Header, type JournalRecord } from './journal-records';
import { Ledger } from './ledger';

/** Without a record nothing may be touched, so this ends the whole action. */
export class JournalError extends Error {
  constructor(cause: unknown) {
    super(`The journal cannot be written: ${reasonOf(cause)}`, { cause });
  }
}

export function journalPathOf(folder: string, actionId: string): string {
  return join(folder, actionId + JOURNAL_SUFFIX);
}

/** The record of one action and of its undoing. It only grows. */
export class Journal {
  private constructor(
    private readonly path: string,
    readonly header: Header,
    readonly ledger: Ledger,
    /** Of the complete lines. */
    private length: number,
  ) {}

  /** `expectedBytes` must fit on the disk, so that an action does not start only to stop halfway. */
  static create(folder: string, action: Omit<Header, 'version' | 'actionId' | 'startedAt'>, expectedBytes: number) {
    const startedAt = new Date().toISOString();
    const actionId = `${startedAt.replace(/\W/g, '')}-${randomBytes(4).toString('hex')}`;
    const header: Header = { version: JOURNAL_VERSION, actionId, startedAt, ...action };
    const path = journalPathOf(folder, actionId);
    const text = linesOf([header]);
    try {
      if (mkdirSync(fsPath(folder), { recursive: true, mode: 0o700 })) flushFolder(dirname(folder));
      const { bavail, bsize, blocks } = statfsSync(fsPath(folder));
      // Some virtual file systems report no size at all.
      if (blocks > 0 && bavail * bsize < expectedBytes) throw new Error('The disk is full');
      writeWhole(path, text);
    } catch (error) {
      throw new JournalError(error);
    }
    return new Journal(path, header, new Ledger(), text.length);
  }

  /** Throws if it is damaged, or of a newer version. Changes nothing. */
  static load(path: string): Journal {
    const ledger = new Ledger();
    const { header, length } = readJournal(path, (record) => ledger.apply(record));
    return new Journal(path, header, ledger, length);
  }

  /** Returns once the records are on the disk. */
  append(records: JournalRecord[]): void {
    const text = linesOf(records);
    try {
      // Opened anew each time, so that a journal which someone removed is noticed.
      withOpen(this.path, 'r+', (descriptor) => {
        // Drops a torn line, left by a crash or by an append that failed.
        ftruncateSync(descriptor, this.length);
        writeFlushed(descriptor, text, this.length);
      });
    } catch (error) {
      throw new JournalError(error);
    }
    this.length += text.length;
    for (const record of records) this.ledger.apply(record);
  }

  /** For an action that could not start. */
  discard(): void {
    rmSync(fsPath(this.path), { force: true });
  }
}

function linesOf(records: object[]): Buffer {
  return Buffer.from(records.map((record) => `${JSON.stringify(record)}\n`).join(''));
}

/** A journal has its header from the moment it has its name. */
function writeWhole(path: string, text: Buffer): void {
  const draft = `${path}.new`;
  try {
    withOpen(draft, 'wx', (descriptor) => writeFlushed(descriptor, text, 0), 0o600);
    renameSync(fsPath(draft), fsPath(path));
  } finally {
    rmSync(fsPath(draft), { force: true });
  }
  flushFolder(dirname(path));
}

function writeFlushed(descriptor: number, text: Buffer, position: number): void {
  for (let at = 0; at < text.length;) at += writeSync(descriptor, text, at, text.length - at, position + at);
  fsyncSync(descriptor);
}
