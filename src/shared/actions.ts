/** What the window and the action engine say to each other. */
import * as z from 'zod/mini';

const placement = {
  /** Must be a folder that `chooseFolder` gave. */
  destination: z.string().check(z.minLength(1)),
  layout: z.enum(['keep', 'flatten']),
  onClash: z.enum(['rename', 'skip']),
};

/** Every kind of action, with its options. Add one here, and the compiler asks for its policy and its words. */
export const actionRequest = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('trash') }),
  z.object({ kind: z.literal('move'), ...placement }),
  z.object({ kind: z.literal('copy'), ...placement }),
  z.object({ kind: z.literal('erase') }),
]);

export type ActionRequest = z.infer<typeof actionRequest>;
export type ActionKind = ActionRequest['kind'];
export type RequestOf<Kind extends ActionKind> = Extract<ActionRequest, { kind: Kind }>;

export const ACTION_KINDS: ActionKind[] = actionRequest.def.options.flatMap(({ shape }) => shape.kind.def.values);

/** A sentence about an action as a whole. */
export interface Note {
  text: string;
  tone: 'note' | 'warning' | 'danger';
}

/** Why an item deserves a second look. A flag never stops an action. */
export type Flag = 'version-control' | 'app-bundle' | 'system-folder' | 'app-data';

/** Items that share a reason. `paths` holds the first few, `count` counts all. */
export interface ReasonGroup {
  reason: string;
  count: number;
  paths: string[];
}

/** What an action would do. Refused items are not part of `count`, `bytes`, `largest` or `flagged`. */
export interface Review {
  planId: number;
  request: ActionRequest;
  count: number;
  /** Hard links are counted once. */
  bytes: number;
  /** How many of `count` are whole folders. */
  folderCount: number;
  largest: { path: string; size: number; isFolder: boolean }[];
  flagged: { flag: Flag; count: number; paths: string[] }[];
  refused: ReasonGroup[];
  /** What the kind of action has to say about some of the items. */
  remarks: ReasonGroup[];
  notes: Note[];
  /** Some items were refused because their disk has no usable trash, so Move should be offered. */
  lacksTrash: boolean;
  /** `system`: from the system's own trash, on macOS and Windows. */
  undo: 'here' | 'system' | 'never';
}

export interface ActionProgress {
  kind: ActionKind | 'undo' | 'free';
  items: number;
  totalItems: number;
  bytes: number;
  totalBytes: number;
  path: string;
}
