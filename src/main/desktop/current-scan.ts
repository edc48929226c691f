import type { BrowserWindow } from 'electron';
import { DEFAULT_VIEW, NOT_NARROWED, type ScanSummary } from '../../shared/results';
import type { Sweep } from '../../shared/sweep';
import { ScanSession } from '../results/scan-session';
import { resolveStartFolders } from '../disk/start-folders';
import { send } from './ipc';
import { log } from './log';
import type { Services } from './services';
import { showProgress } from './task-bar';

/** The one scan whose results the window shows. */
export class CurrentScan {
  session: ScanSession | null = null;
  private lastId = 0;
  private abortStart = (): void => {};

  constructor(
    private readonly services: Services,
    private readonly window: BrowserWindow,
  ) {}

  /** A folder that is missing rejects, and leaves the earlier results as they are. */
  async start(folders: string[], sweep: Sweep): Promise<ScanSummary> {
    if (this.services.actions.busy) throw new Error('Wait for the running action to end');
    this.cancel();
    // Even looking at a start folder hangs on a dead mount, so Cancel must be able to give that up too.
    const aborted = new Promise<never>((_resolve, reject) => {
      this.abortStart = () => reject(new Error('Cancelled while waiting for the folders to answer'));
    });
    const startFolders = await Promise.race([resolveStartFolders(folders), aborted]);

    // A sweep that is run again keeps its order. Another one starts with the largest first.
    const last = this.session?.summary;
    const view = last && last.sweep.name === sweep.name ? { ...last.view, ...NOT_NARROWED } : DEFAULT_VIEW;
    this.session?.dispose();
    const publish = (summary: ScanSummary): void => this.publish(summary);
    const terms = { sweep, startFolders, now: Date.now() };
    const session = (this.session = new ScanSession(++this.lastId, terms, view, { ...this.services, publish }));
    void session.ended.then((end) => {
      const { matches, items, elapsedMs } = session.summary;
      log(`Scan ${JSON.stringify(end)}: ${matches.count} matches in ${items} items, ${Math.round(elapsedMs)} ms`);
    });
    return session.summary;
  }

  cancel(): void {
    this.abortStart();
    this.session?.cancel();
  }

  /** The session, if it is still the one with that id. */
  find(scanId: number): ScanSession | null {
    return this.session?.id === scanId ? this.session : null;
  }

  get(scanId: number): ScanSession {
    const session = this.find(scanId);
    if (!session) throw new Error('A newer scan has replaced those results');
    return session;
  }

  private publish(summary: ScanSummary): void {
    send(this.window, 'summary', summary);
    if (this.services.actions.busy) return;
    const { end, comparing } = summary;
    showProgress(this.window, end ? null : comparing ? comparing.bytes / (comparing.totalBytes || 1) : 'unknown');
  }
}
