import { z } from 'zod';
import { ITEM_KINDS } from '../../../shared/item';

/* A journal is JSON Lines: a header, then records. docs/safety.md describes the format. */

export const JOURNAL_VERSION = 1;

/** It becomes part of file names. */
export const ACTION_ID = /^[\w-]{1,64}$/;

export const headerSchema = z.object({
  version: z.literal(JOURNAL_VERSION),
  actionId: z.string().regex(ACTION_ID),
  kind: z.enum(['trash', 'move', 'copy', 'erase']),
  startedAt: z.string(),
  destination: z.string().nullable(),
  startFolders: z.array(z.string()),
  undo: z.enum(['here', 'system', 'never']),
});

/** What an item is known by later. The inode, and the times in nanoseconds, are too large for JSON's numbers. */
const markSchema = z.object({
  kind: z.enum(ITEM_KINDS),
  inode: z.string(),
  size: z.number(),
  modified: z.string(),
  born: z.string(),
});

const intentSchema = z.object({
  type: z.literal('intent'),
  step: z.number(),
  /** For a step of an undo, the step that it reverses. */
  undoes: z.number().optional(),
  /** The result ids of the item, and of ticked items inside it. */
  ids: z.array(z.number()),
  bytes: z.number(),
  mark: markSchema,
  from: z.string(),
  /** Absent for Erase and for the system's trash. */
  to: z.string().optional(),
  /** The roots of the disks that the step needs. */
  disks: z.array(z.string()),
  /** The folders that the step has to make at the destination. */
  folders: z.array(z.string()).optional(),
});

const summarySchema = z.object({
  type: z.literal('summary'),
  state: z.enum(['done', 'cancelled', 'interrupted', 'partly-undone', 'undone']),
  count: z.number(),
  bytes: z.number(),
  paths: z.array(z.string()),
  /** Steps that still have no outcome. */
  open: z.number(),
});

export const recordSchema = z.discriminatedUnion('type', [
  intentSchema,
  z.object({ type: z.literal('copied'), step: z.number(), mark: markSchema }),
  z.object({ type: z.literal('outcome'), done: z.array(z.number()), notDone: z.array(z.number()) }),
  summarySchema,
]);

export type Header = z.infer<typeof headerSchema>;
export type Mark = z.infer<typeof markSchema>;
export type Intent = z.infer<typeof intentSchema>;
export type Summary = z.infer<typeof summarySchema>;
export type JournalRecord = z.infer<typeof recordSchema>;
