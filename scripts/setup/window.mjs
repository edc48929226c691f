import { handOver, SetupError } from './run.mjs';
import { sandboxSwitches } from './sandbox.mjs';

export const hasDisplay = process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

export function checkDisplay() {
  if (!hasDisplay) throw new SetupError('there is no display to open a window on. `file-sweeper list` needs none.');
}

/** Runs an Electron program until its window closes, and gives its exit status. */
export function runWindow(program, args) {
  // Terminals inside editors often set this, and Electron would then behave as plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  return handOver(program, [...sandboxSwitches(program), ...args], { env });
}
