import type { Place } from '../../shared/places';
import { NO_ID, NO_RECORD } from '../snapshot/columns';
import { grown } from './grown';
import type { RowBatch } from './rows';

/**
 * What a walk finds for the window. A folder is sent once, as a name below its parent, and is then known by a number.
 * A row whose facts the snapshot holds is only its id there.
 */
export interface TreeRows {
  /** The new folders, each after its parent: its number, its parent's, where its name ends, and its own blocks. */
  folders: Uint32Array;
  /** Their names, joined. A start folder has the parent 0, and its path for a name. */
  folderNames: string;
  /** The places that the scan entered, outermost first, each with the number of its folder. */
  entered: { folders: number[]; places: Place[] };
  /** Neighbouring rows of one folder: its number, their listing in the snapshot, and where they end in `ids`. */
  runs: Int32Array;
  /** `NO_ID` stands for the next of `whole`. */
  ids: Uint32Array;
  /** The rows that come with all their facts, except for their folder. */
  whole?: RowBatch;
}

export const FOLDER_FIELDS = 4;
export const RUN_FIELDS = 3;

export class TreeRowsBuilder {
  count = 0;
  private folders = new Uint32Array(1024 * FOLDER_FIELDS);
  private folderNames: string[] = [];
  private entered: TreeRows['entered'] = { folders: [], places: [] };
  private readonly ids: Uint32Array;
  private readonly runs: Int32Array;
  /** Where the last run starts. */
  private run = -RUN_FIELDS;

  constructor(capacity: number) {
    this.ids = new Uint32Array(capacity);
    this.runs = new Int32Array(capacity * RUN_FIELDS);
  }

  addFolder(number: number, parent: number, name: string, blocks: number): void {
    const at = (this.folderNames.push(name) - 1) * FOLDER_FIELDS;
    const folders = (this.folders = grown(this.folders, at + FOLDER_FIELDS));
    folders[at] = number;
    folders[at + 1] = parent;
    folders[at + 2] = (at === 0 ? 0 : folders[at + 2 - FOLDER_FIELDS]!) + name.length;
    folders[at + 3] = blocks;
  }

  addPlace(folder: number, place: Place): void {
    this.entered.folders.push(folder);
    this.entered.places.push(place);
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
  take(whole?: RowBatch): TreeRows {
    const rows = {
      folders: this.folders.slice(0, this.folderNames.length * FOLDER_FIELDS),
      folderNames: this.folderNames.join(''),
      entered: this.entered,
      runs: this.runs.slice(0, this.run + RUN_FIELDS),
      ids: this.ids.slice(0, this.count),
      whole,
    };
    this.folderNames = [];
    this.entered = { folders: [], places: [] };
    this.run = -RUN_FIELDS;
    this.count = 0;
    return rows;
  }
}
