import { constants } from 'node:fs';

// Should a FIFO or a link take the file's place after the listing, opening it must neither block nor follow.
// Windows has neither flag, and only Linux has O_NOATIME.
const flags: Partial<typeof constants> = constants;
export const READ_FLAGS = constants.O_RDONLY | (flags.O_NONBLOCK ?? 0) | (flags.O_NOFOLLOW ?? 0);

/** Leaves the access time alone, so that a scan does not change what `accessed` finds. Only a file's owner may ask. */
export const QUIET_READ_FLAGS = READ_FLAGS | (flags.O_NOATIME ?? 0);
