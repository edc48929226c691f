import { NO_ID, NO_RECORD } from '../snapshot/columns';
import type { RowBatch } from './rows';

/**
 * What a walk finds for the window. A folder is sent once, as a name below its parent, and is then known by a number.
 * A row whose facts the snapshot holds is only its id there.
 */
export interface TreeRows {
  /** The folders that are new, each after its parent. A start folder has the parent 0, and its path for a name. */
  folders: { numbers: number[]; parents: number[]; names: string[]; diskSizes: number[] };
  /** Neighbouring rows of one folder: its number, their listing in the snapshot, and where they end in `ids`. */
  runs: Int32Array;
  /** `NO_ID` stands for the next of `whole`. */
  ids: Uint32Array;
  /** The rows that come with all their facts, except for their folder. */
  whole: RowBatch;
}

export const RUN_FIELDS = 3;

const noFolders = (): TreeRows['folders'] => ({ numbers: [], parents: [], names: [], diskSizes: [] });

export class TreeRowsBuilder {
  count = 0;
  private folders = noFolders();
  private readonly ids: Uint32Array;
  private readonly runs: Int32Array;
  /** Where the last run starts. */
  private run = -RUN_FIELDS;

  constructor(capacity: number) {
    this.ids = new Uint32Array(capacity);
    this.runs = new Int32Array(capacity * RUN_FIELDS);
  }

  addFolder(number: number, parent: number, name: string, diskSize: number): void {
    const { folders } = this;
    folders.numbers.push(number);
    folders.parents.push(parent);
    folders.names.push(name);
    folders.diskSizes.push(diskSize);
  }

  add(folder: number, listing = NO_RECORD, id = NO_ID): void {
    const { runs } = this;
    if (this.count === 0 || runs[this.run] !== folder || runs[this.run + 1] !== listing) {
      this.run += RUN_FIELDS;
      runs[this.run] = folder;
      runs[this.run + 1] = listing;
    }
    this.ids[this.count++] = id;
    runs[this.run + 2] = this.count;
  }

  /** Hands over the rows so far, and starts again. */
  take(whole: RowBatch): TreeRows {
    const { folders } = this;
    const rows = {
      folders,
      runs: this.runs.slice(0, this.run + RUN_FIELDS),
      ids: this.ids.slice(0, this.count),
      whole,
    };
    this.folders = noFolders();
    this.run = -RUN_FIELDS;
    this.count = 0;
    return rows;
  }
}
