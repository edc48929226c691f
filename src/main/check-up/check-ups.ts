import type { CheckUp } from '../../shared/check-up';
import type { Recipe } from '../../shared/library';
import { mayShareBlocks } from '../disk/file-system';
import { resolveStartFolders } from '../disk/start-folders';
import { CheckUpRun, type CheckUpServices } from './check-up-run';

const PUBLISH_INTERVAL_MS = 100;

/** The one check-up that the window shows, kept in step with what actions and the keep list do to its figures. */
export class CheckUps {
  /** The run whose figures are shown, and the latest one. They differ until a recount has finished its walk. */
  private shown: CheckUpRun | null = null;
  private latest: CheckUpRun | null = null;
  private giveUpStart = (): void => {};

  constructor(
    private readonly services: CheckUpServices & { recipes: Recipe[] },
    private readonly publish: (checkUp: CheckUp) => void,
  ) {}

  get state(): CheckUp | null {
    return this.shown?.state ?? null;
  }

  /** Reads the folders afresh. Rejects for one that is missing. */
  async start(folders: string[], staysOnDisk: boolean): Promise<CheckUp> {
    this.cancel();
    this.shown = this.latest = null;
    // Even looking at a folder hangs on a dead mount, so Cancel must be able to give that up too.
    const givenUp = new Promise<never>((_resolve, reject) => {
      this.giveUpStart = () => reject(new Error('Cancelled while waiting for the folders to answer'));
    });
    const startFolders = await Promise.race([resolveStartFolders(folders), givenUp]);
    const { recipes, snapshot } = this.services;
    snapshot?.renew();
    snapshot?.share(startFolders);
    const readAt = snapshot?.readAt(startFolders) ?? Date.now();
    const terms = { startFolders, staysOnDisk, recipes, isUpTo: startFolders.some(mayShareBlocks), readAt };
    const run = (this.latest = new CheckUpRun(terms, this.services));
    this.show(run);
    return run.state;
  }

  cancel(): void {
    this.giveUpStart();
    this.latest?.cancel();
  }

  /** Counts again, if the snapshot still holds what the check-up read. It never reads a whole disk unasked. */
  recount(): void {
    const { shown, latest } = this;
    if (!shown || !latest) return;
    const { snapshot } = this.services;
    const { walkEnd, startFolders, readAt } = shown.state;
    const isRemembered = snapshot?.readAt(startFolders) === readAt && !snapshot.isFull;
    if (!isRemembered || (walkEnd && walkEnd.state !== 'finished')) {
      latest.isOutdated = true;
      return this.publish(latest.state);
    }
    const terms = { ...latest.terms, without: latest.unanswered };
    latest.cancel();
    const run = (this.latest = new CheckUpRun(terms, this.services));
    if (walkEnd) void run.walked.then(() => this.latest === run && this.show(run));
    else this.show(run);
  }

  private show(run: CheckUpRun): void {
    this.shown = run;
    const publish = (): void => void (this.latest === run && this.publish(run.state));
    const timer = setInterval(publish, PUBLISH_INTERVAL_MS);
    publish();
    void run.walked.then(publish);
    void run.ended.finally(() => {
      clearInterval(timer);
      publish();
    });
  }
}
