export const ITEM_KINDS = ['file', 'folder', 'link', 'other'] as const;

/** `file` is a regular file; `other` is a FIFO, socket or device. */
export type ItemKind = (typeof ITEM_KINDS)[number];
