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
  async start(folders: string[], staysOnDisk: boolean): Promise<void> {
    this.cancel();
    this.shown = this.latest = null;
    // Even looking at a folder hangs on a dead mount, so Cancel must be able to give that up too.
    const givenUp = new Promise<never>((_resolve, reject) => {
      this.giveUpStart = () => reject(new Error('Cancelled while waiting for the folders to answer'));
    });
    const startFolders = await Promise.race([resolveStartFolders(folders), givenUp]);
    const { recipes, snapshot } = this.services;
    snapshot?.renew();
    const terms = { startFolders, staysOnDisk, recipes, isUpTo: startFolders.some(mayShareBlocks), readAt: Date.now() };
    this.show((this.latest = new CheckUpRun(terms, this.services)));
  }

  cancel(): void {
    this.giveUpStart();
    this.latest?.cancel();
  }

  /** Counts again, from the snapshot. A check-up whose walk was cancelled stays as it is: going on would read the disk. */
  recount(): void {
    const earlier = this.latest;
    const walkEnd = this.state?.walkEnd;
    if (!earlier || (walkEnd && walkEnd.state !== 'finished')) return;
    const { startFolders, readAt } = earlier.terms;
    const terms = { ...earlier.terms, without: earlier.unanswered };
    earlier.cancel();
    terms.readAt = this.services.snapshot?.readAt(startFolders) ?? readAt;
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
