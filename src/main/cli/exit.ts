import { visible } from '../../shared/text';

export const EXIT = { complete: 0, incomplete: 1, badInput: 2, interrupted: 130 };

/** Names are made visible, so that none can send commands to the terminal. */
export function warn(line: string): void {
  process.stderr.write(`file-sweeper: ${visible(line)}\n`);
}
