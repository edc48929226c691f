import { FileContent, type ContentOwner } from '../disk/file-content';
import { HEAD_BYTES } from './columns';
import type { Snapshot } from './snapshot';

/** Opening a file costs about as much as reading this many bytes of it. */
const COST_OF_A_FILE = 32_000;

/** A file's bytes, of which the first few come from the snapshot and go into it. */
export class RememberedContent extends FileContent {
  private wasRead = false;

  constructor(
    owner: ContentOwner,
    private readonly snapshot: Snapshot,
    private readonly id: number,
  ) {
    super(owner);
  }

  override read(offset: number, length: number): Buffer {
    const { contents } = this.snapshot;
    if (contents.awaitsStat(this.id)) this.owner.stat();
    return contents.recallHead(this.id, offset, length) ?? super.read(offset, length);
  }

  override fill(buffer: Buffer, offset: number): Buffer {
    // What is learnt from these bytes is remembered only beside a stat from before them.
    this.owner.stat();
    const piece = super.fill(buffer, offset);
    if (this.hasFailed) return piece;
    this.snapshot.contentCost += piece.length + (this.wasRead ? 0 : COST_OF_A_FILE);
    this.wasRead = true;
    if (offset === 0 && buffer.length >= HEAD_BYTES) this.snapshot.contents.rememberHead(this.id, piece);
    return piece;
  }
}
