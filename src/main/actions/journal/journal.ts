import { randomBytes } from 'node:crypto';
import { fsyncSync, ftruncateSync, mkdirSync, renameSync, rmSync, statSync, writeSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { reasonOf } from '../../disk/fs-error';
import { fsPath } from '../../disk/raw-path';
import { statAt } from '../../disk/stat-at';
import { flushFolder, withOpen } from '../transfer/disk';
import { JOURNAL_SUFFIX, readJournal } from './journal-reader';
import { ACTION_ID, JOURNAL_VERSION, type Header, type JournalRecord } from './journal-records';
import { Ledger } from './ledger';
import { requireRoom, withReserve } from './reserve';

/** Without a record nothing may be touched, so this ends the whole action. */
export class JournalError extends Error {
  constructor(cause: unknown) {
    super(`The journal cannot be written: ${reasonOf(cause)}`, { cause });
  }
}

/** What the header says of an action, besides its name and its time. */
export type ActionFacts = Omit<Header, 'version' | 'actionId' | 'startedAt'>;

/** Every journal starts with these characters, and then has the one digit of its version. */
const BEFORE_VERSION = '{"version":';

export function journalPathOf(folder: string, actionId: string): string {
  return join(folder, actionId + JOURNAL_SUFFIX);
}

/** The record of one action, and of what was later restored or freed. It only grows. */
export class Journal {
  private constructor(
    private readonly path: string,
    readonly header: Header,
    readonly ledger: Ledger,
    /** Of the complete lines. */
    private length: number,
  ) {}

  /** `expectedBytes` must fit on the disk, so that an action does not start only to stop halfway. */
  static create(folder: string, action: ActionFacts, expectedBytes: number) {
    const startedAt = new Date().toISOString();
    const actionId = `${startedAt.replace(/\W/g, '')}-${randomBytes(4).toString('hex')}`;
    const header: Header = { version: JOURNAL_VERSION, actionId, startedAt, ...action };
    const path = journalPathOf(folder, actionId);
    const text = linesOf([header]);
    try {
      if (mkdirSync(fsPath(folder), { recursive: true, mode: 0o700 })) flushFolder(dirname(folder));
      requireRoom(folder, expectedBytes);
      withReserve(folder, text.length, () => writeWhole(path, text));
    } catch (error) {
      throw new JournalError(error);
    }
    return new Journal(path, header, new Ledger(header), text.length);
  }

  /** Throws if it is damaged, or of a newer version. Changes nothing. */
  static load(path: string): Journal {
    const { header, ledger, length } = readJournal(path);
    if (header.version === 1) ledger.endedAt = statSync(fsPath(path)).mtimeMs;
    return new Journal(path, header, ledger, length);
  }

  /** As `load`, for an id that came from the window. */
  static open(folder: string, actionId: string): Journal {
    const path = journalPathOf(folder, actionId);
    if (!ACTION_ID.test(actionId) || !statAt(path)) throw new Error('There is no record of this action');
    return Journal.load(path);
  }

  /** Returns once the records are on the disk. */
  append(records: JournalRecord[]): void {
    const text = linesOf(records);
    const write = (descriptor: number) => {
      if (this.header.version < JOURNAL_VERSION) this.raiseVersion(descriptor);
      // Drops a torn line, left by a crash or by an append that failed.
      ftruncateSync(descriptor, this.length);
      writeFlushed(descriptor, text, this.length);
    };
    try {
      // Opened anew each time, so that a journal which someone removed is noticed.
      withReserve(dirname(this.path), text.length, () => withOpen(this.path, 'r+', write));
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

  /** An older release then says that the journal is too new for it, where it would have misread the new records. */
  private raiseVersion(descriptor: number): void {
    writeFlushed(descriptor, Buffer.from(String(JOURNAL_VERSION)), BEFORE_VERSION.length);
    this.header.version = JOURNAL_VERSION;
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
