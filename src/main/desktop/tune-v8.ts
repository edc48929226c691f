import { setFlagsFromString } from 'node:v8';
import { app } from 'electron';

/** Before the window and the threads start. A V8 that lacks one of these says so in its output, and goes on. */
export function tuneV8(): void {
  // V8 inlines much of a walk into a few huge functions, and compiles them again in each thread whenever a new rule
  // reaches another branch. Smaller ones run as fast, and halve the wait for the first typed rule.
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');
  // A scan fills the cores, and a collection would wait for helpers that get none.
  setFlagsFromString('--no-parallel-scavenge');
  // The page keeps little, but scrolling makes much garbage. Left to itself, V8 would let 60 MB of it pile up.
  if (app.commandLine.hasSwitch('js-flags')) return;
  app.commandLine.appendSwitch('js-flags', '--max-semi-space-size=2 --heap-growing-percent=10 --single-threaded-gc');
}
