/** The whole contract between the window and the main process. Both sides derive their types from it. */

import * as z from 'zod/mini';
import type { ActionProgress, History, Receipt, Review } from './actions';
import type { Draft, Recipe, SavedSweep } from './library';
import {
  CATEGORIES,
  EXPORT_FORMATS,
  SORT_COLUMNS,
  type FileFacts,
  type Overview,
  type Presence,
  type ResultDetails,
  type ResultRow,
  type ScanSummary,
} from './results';
import type { Explanation, SkippedPlace } from './scan';
import { draftSchema, sweepSchema } from './sweep-check';

/** What came of paths that were dropped, picked or passed as arguments. */
export interface Opened {
  folders: string[];
  /** Files that are no sweep files, each with the folder to offer instead. */
  files: { name: string; folder: string }[];
  draft: Draft | null;
  saved: SavedSweep[];
  problems: string[];
}

export type Activity = { state: 'running'; progress: ActionProgress } | { state: 'done'; receipt: Receipt };

export interface StartState {
  home: string;
  platform: string;
  folders: string[];
  draft: Draft;
  recipes: Recipe[];
  saved: SavedSweep[];
  /** These two are set when the window comes back after a crash. */
  summary: ScanSummary | null;
  activity: Activity | null;
  /** What the arguments named, and what went wrong at the start. Given once. */
  opened: Opened | null;
}

const request =
  <Result = void>() =>
  <const Args extends z.ZodMiniType[]>(...args: Args) =>
    ({ args }) as { args: Args; result: Result };

const index = z.int().check(z.gte(0));
const scanId = index;
const rowId = index;
const pageSize = index.check(z.lte(500));
const path = z.string().check(z.minLength(1));
const paths = z.array(path);

const view = z.object({
  sort: z.enum(SORT_COLUMNS),
  descending: z.boolean(),
  text: z.string(),
  folder: z.nullable(z.object({ id: index, path, direct: z.boolean() })),
  category: z.nullable(z.enum(CATEGORIES)),
  age: z.nullable(index),
  size: z.nullable(index),
});
const keepChoice = z.union([
  z.object({ by: z.enum(['newest', 'oldest', 'shortest']) }),
  z.object({ by: z.literal('folder'), folder: path }),
]);
const tickChange = z.union([
  z.object({ kind: z.literal('range'), from: rowId, to: rowId, ticked: z.boolean() }),
  z.object({ kind: z.literal('shown'), ticked: z.boolean() }),
  z.object({ kind: z.literal('folder-of'), id: rowId }),
  z.object({ kind: z.literal('invert') }),
  z.object({ kind: z.literal('clear') }),
  z.object({ kind: z.literal('keep-one'), keep: keepChoice }),
]);
const actionRequest = z.union([
  z.object({ kind: z.literal('trash') }),
  z.object({ kind: z.literal('erase') }),
  z.object({
    kind: z.enum(['move', 'copy']),
    /** Must be a folder that `chooseFolder` gave. */
    destination: path,
    layout: z.enum(['keep', 'flatten']),
    onClash: z.enum(['rename', 'skip']),
  }),
]);

/** What the window may ask for. Results are named by id, never by path. */
export const REQUESTS = {
  start: request<StartState>()(),
  remember: request()(paths, draftSchema),
  openPaths: request<Opened>()(paths),
  chooseFolders: request<Opened>()(),
  chooseFolder: request<string | null>()(z.enum(['destination', 'preferred'])),
  chooseFile: request<string | null>()(),

  saveSweep: request<{ saved: SavedSweep[]; sweep: SavedSweep }>()(z.nullable(z.string()), sweepSchema),
  deleteSweep: request<SavedSweep[]>()(z.string()),
  importSweeps: request<Opened>()(),
  exportSweep: request<string | null>()(sweepSchema),
  sample: request<FileFacts>()(path),
  explain: request<{ explanation: Explanation; presence: Presence }>()(paths, sweepSchema, path),

  scan: request<ScanSummary>()(paths.check(z.minLength(1)), sweepSchema),
  cancelScan: request()(),
  show: request()(scanId, view),
  rows: request<ResultRow[]>()(scanId, index, pageSize),
  skipped: request<SkippedPlace[]>()(scanId, index, pageSize),
  overview: request<Overview>()(scanId, z.nullable(index)),
  details: request<ResultDetails>()(scanId, rowId),
  tick: request()(scanId, tickChange),
  open: request<'opened' | 'is-program'>()(scanId, rowId, z.object({ evenIfProgram: z.boolean() })),
  reveal: request()(scanId, rowId),
  copyPath: request()(scanId, rowId),
  exportResults: request<{ path: string; count: number } | null>()(scanId, z.enum(EXPORT_FORMATS)),

  review: request<Review>()(scanId, actionRequest),
  runAction: request()(index),
  undo: request()(z.string()),
  cancelAction: request()(),
  history: request<History>()(),
};

export type Command =
  | 'add-folder'
  | 'new-sweep'
  | 'save-sweep'
  | 'import-sweep'
  | 'export-sweep'
  | 'export-results'
  | 'scan'
  | 'cancel'
  | 'find'
  | 'explain'
  | 'trash'
  | 'show-results'
  | 'show-overview'
  | 'show-skipped'
  | 'show-history';

/** What the main process tells the window unasked. */
export interface Events {
  /** The walker's callbacks, merged. */
  summary: ScanSummary;
  /** Null when an action could not start. */
  activity: Activity | null;
  opened: Opened;
  command: Command;
}

export type RequestName = keyof typeof REQUESTS;
type Inferred<Schemas> = { [At in keyof Schemas]: z.infer<Schemas[At]> };
export type ArgsOf<Name extends RequestName> = Inferred<(typeof REQUESTS)[Name]['args']>;
export type ResultOf<Name extends RequestName> = (typeof REQUESTS)[Name]['result'];

/** Electron would wrap the message of a thrown error in words of its own. */
export type Reply = { value: unknown } | { error: string };

/** `window.sweeper`. */
export type Bridge = { [Name in RequestName]: (...args: ArgsOf<Name>) => Promise<ResultOf<Name>> } & {
  [Name in keyof Events as `on${Capitalize<Name>}`]: (listener: (payload: Events[Name]) => void) => void;
} & { pathOf(file: File): string };
