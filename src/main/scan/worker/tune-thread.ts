import { getPriority, setPriority } from 'node:os';
import { setFlagsFromString } from 'node:v8';

/** Once its modules are loaded: Node cannot use its own compiled code after a setting of V8 has changed. */
export function tuneThread(): void {
  // The window comes first when the cores are full. Only on Linux does this reach the thread alone, not the process.
  if (process.versions.electron && process.platform === 'linux') setPriority(Math.max(getPriority(), 10));

  // These hold for the whole process. V8 inlines much of a walk into a few huge functions, and compiles them again
  // whenever a new rule reaches another branch. Smaller ones run as fast, and halve the wait for the first typed rule.
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');
  // A scan fills the cores, and a collection would wait for helpers that get none.
  setFlagsFromString('--no-parallel-scavenge');
  if (!process.versions.electron) return;
  // Code that has run longer before it is compiled has met more of its cases, and is thrown away less often.
  setFlagsFromString('--invocation-count-for-maglev=2000');
  setFlagsFromString('--invocation-count-for-turbofan=30000');
}
