import { loadSystemCalls } from '../system-calls';
import { LinuxReader } from './linux-reader';
import { PortableReader } from './portable-reader';
import type { Reader } from './reader';

/** Set to `portable`, it forces the portable reader. */
export const READER_VARIABLE = 'FILE_SWEEPER_READER';

export interface ReaderChoice {
  reader: Reader;
  /** Which it is and why, for the log. */
  description: string;
}

function choose(): ReaderChoice {
  const { calls, problem } =
    process.env[READER_VARIABLE] === 'portable'
      ? { calls: null, problem: `${READER_VARIABLE} asks for it` }
      : loadSystemCalls();
  return calls
    ? { reader: new LinuxReader(calls), description: 'Linux (system calls through koffi)' }
    : { reader: new PortableReader(), description: `portable (node:fs). ${problem}` };
}

let choice: ReaderChoice | undefined;

/** Chosen once in each thread, when it first reads. */
export const readerChoice = (): ReaderChoice => (choice ??= choose());
