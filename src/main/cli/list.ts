import type { ScanEnd } from '../../shared/scan';
import { formatHeader, formatPaths, formatRows, type OutputFormat } from '../results/format-rows';
import type { ScanPool, ScanTerms } from '../scan/protocol';
import { pathsOf, rowsOf } from '../rows/rows';
import { Scan } from '../scan/scan';
import { errorCode, reasonOf } from '../disk/fs-error';
import { EXIT, warn } from './exit';

const STOP_CAUSES = {
  stopWhen: 'it meets the stopWhen rule',
  maxResults: 'maxResults was reached',
  capacity: 'there are too many files to compare',
};

function warnOfEnd(end: ScanEnd): void {
  if (end.state === 'stopped') warn(`stopped at ${end.path}: ${STOP_CAUSES[end.cause]}`);
  if (end.state === 'failed') warn(`failed: ${end.message}`);
}

/** Streams a scan to standard output, and gives the exit status. */
export async function list(pool: ScanPool, terms: ScanTerms, format: OutputFormat): Promise<number> {
  let isComplete = true;
  let written = Promise.resolve();
  let endEarly: (status: number) => void = () => {};
  const endedEarly = new Promise<number>((resolve) => (endEarly = resolve));

  const write = (bytes: Buffer): Promise<void> =>
    (written = new Promise((resolve) => process.stdout.write(bytes, (error) => error || resolve())));
  process.stdout.on('error', (error) => {
    const isClosedPipe = errorCode(error) === 'EPIPE';
    if (!isClosedPipe) warn(`cannot write the output: ${reasonOf(error)}`);
    endEarly(isClosedPipe ? EXIT.complete : EXIT.incomplete);
  });
  process.once('SIGINT', () => endEarly(EXIT.interrupted));

  const isTable = format === 'json' || format === 'csv';
  void write(formatHeader(format));
  const scan = new Scan(pool, {
    terms,
    detail: isTable ? 'type' : 'path',
    onRows: (rows) =>
      write(isTable ? formatRows(rowsOf(rows), format, terms.sweep) : formatPaths(pathsOf(rows), format)),
    onSkipped({ path, reason, deliberate }) {
      isComplete &&= deliberate;
      warn(`skipped ${path}: ${reason}`);
    },
  });
  const completed = scan.ended.then(async (end) => {
    await written;
    warnOfEnd(end);
    return end.state === 'finished' && isComplete ? EXIT.complete : EXIT.incomplete;
  });

  const status = await Promise.race([endedEarly, completed]);
  scan.cancel();
  return status;
}
