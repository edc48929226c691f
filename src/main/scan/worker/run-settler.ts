import { comparisonOf, ruleOf } from '../../../shared/sweep';
import { firstOf, kindCode, type FileRun, type Members } from '../../filters/file-run';
import type { Sifter } from '../../filters/sifters';
import { OWN_TRASH_NAME } from '../../places/table/trash';
import { hasExactIdentity } from '../../walker/entry';
import type { ScanStage } from '../protocol';
import type { Advice } from './advice';
import type { Reporter } from './reporter';

const LINK = kindCode('link');
/** The initials of files that may have a place of their own, and of those that may have been trashed where they lay. */
const HIDDEN = '.'.charCodeAt(0);
const TRASHED = OWN_TRASH_NAME.charCodeAt(0);

/** Deals with those files of a run that need no `Entry`: the ones that the rules turn down, and plain rows of the window. */
export class RunSettler {
  private readonly needsLinks: boolean;
  private readonly needsStats: boolean;
  /** Then their stats are read together with those of the files beside them. */
  private readonly weighsAllFolders: boolean;
  /** Whether a row can be only its id in the snapshot. */
  private readonly givesIds: boolean;

  constructor(
    { terms: { sweep }, detail, tree }: ScanStage,
    private readonly sift: Sifter,
    private readonly reporter: Reporter,
    private readonly advice: Advice | null,
  ) {
    const comparison = comparisonOf(sweep);
    this.needsLinks = advice !== null && Boolean(comparison);
    this.needsStats = detail !== 'path' && comparison !== 'duplicateFolders';
    this.weighsAllFolders = reporter.weighsFolders && ruleOf(sweep, 'enter') === true && !sweep.maxDepth;
    this.givesIds = detail === 'stat' && tree !== undefined;
  }

  /** Gives the files for which nothing is left to do. */
  settle(run: FileRun): Members {
    const { files } = run;
    // A dead mount directly in a start folder would hold up the whole scan, before any of it was shared.
    if (this.weighsAllFolders && run.folder.depth > 0) run.withStats(run.all & ~files);
    if (!files) return 0;
    const passed = this.sift(run, files);
    const failed = files & ~passed & ~run.doubted & ~(this.needsLinks ? run.ofKind(LINK) : 0);
    if (!passed || !this.needsStats) return failed;
    run.withStats(passed);
    return this.givesIds ? failed | this.listByIds(run, passed & run.remembered) : failed;
  }

  /** Gives those that it has listed. */
  private listByIds(run: FileRun, files: Members): Members {
    let plain = 0;
    for (let rest = files; rest; rest &= rest - 1) {
      const at = firstOf(rest);
      const initial = run.initial(at);
      if (initial !== HIDDEN && initial !== TRASHED && hasExactIdentity(run.stat(at))) plain |= 1 << at;
    }
    if (!plain) return 0;
    this.advice?.noteDownTo(run.folder);
    return this.reporter.listRemembered(run, plain) ? plain : 0;
  }
}
