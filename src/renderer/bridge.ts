import type { Bridge } from '../shared/ipc';

/** The preload's methods: all that this page can do outside itself. */
export const bridge = (window as unknown as { sweeper: Bridge }).sweeper;
