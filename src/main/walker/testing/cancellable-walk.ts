import { parentPort, workerData } from 'node:worker_threads';
import { DirectoryWalker } from '../directory-walker';

const { root, flag } = workerData;

/** A thread whose walk another one cancels. It rests at its third file until the flag is set, so that no race decides. */
class CancellableWalker extends DirectoryWalker<string> {
  protected override handleIsCancelled() {
    return Atomics.load(flag, 0) === 1;
  }
  protected override handleFile(file, _depth, names) {
    if (names.push(file.name) !== 3) return;
    parentPort!.postMessage('under way');
    Atomics.wait(flag, 0, 0);
  }
  protected override handleCancelled(_start, names, cancel) {
    parentPort!.postMessage({ names, cancelledAt: cancel.entry.name });
  }
  protected override handleEnd(names) {
    parentPort!.postMessage({ names });
  }
}

new CancellableWalker().walk(root);
