import { findCopies } from '../../compare/worker/find-copies';
import { sharedContent } from '../../compare/worker/identical-files';
import { readerChoice } from '../../disk/readers/choose-reader';
import { rowsOf } from '../../rows/rows';
import { withSnapshot } from '../../snapshot/snapshot';
import { serve } from '../../threads/serve';
import type { Caller } from '../../threads/task';
import type { Report, ScanStage, ScanTasks } from '../protocol';
import { describeFolder, isLasting, natureAt } from './comparing-tasks';
import { explain } from './explain';
import { identify } from './identify';
import { inspect } from './inspect';
import { Reporter } from './reporter';
import { ScanWalker } from './scan-walker';
import { SurveyWalker } from './survey-walker';
import { tuneThread } from './tune-thread';

// Loaded now, while the thread waits for its first task.
readerChoice();
tuneThread();

function reporting<T>(stage: ScanStage, caller: Caller<Report>, work: (reporter: Reporter) => T): T {
  return withSnapshot(stage.snapshot, (snapshot) => {
    const reporter = new Reporter(stage, caller.report, snapshot);
    try {
      return work(reporter);
    } finally {
      reporter.flush();
    }
  });
}

serve<ScanTasks>({
  walk: ({ stage, folders }, caller) =>
    reporting(stage, caller, (reporter) => {
      const { survey } = stage.terms;
      (survey ? new SurveyWalker(stage, reporter, survey) : new ScanWalker(stage, reporter)).scan(folders);
    }),
  compare: ({ stage, rows }, caller) => reporting(stage, caller, (reporter) => sharedContent(rowsOf(rows), reporter)),
  findCopies: ({ stage, rows, isReference }, caller) =>
    reporting(stage, caller, (reporter) => findCopies(rowsOf(rows), isReference, reporter)),
  natures: ({ stage, paths }, caller) =>
    reporting(stage, caller, (reporter) => paths.map((path) => natureAt(path, reporter))),
  describe: ({ stage, paths }, caller) =>
    reporting(stage, caller, (reporter) => paths.map((path) => describeFolder(path, reporter))),
  lasting: ({ stage, paths }, caller) =>
    reporting(stage, caller, (reporter) => paths.filter((path) => isLasting(path, reporter))),
  identify: ({ paths, snapshot, ids }) =>
    withSnapshot(snapshot, (view) => paths.map((path, at) => identify(path, view, ids?.[at]))),
  inspect: ({ path }) => inspect(path),
  explain: ({ terms, path }) => explain(terms, path),
});
