import type { Picture } from './load-picture';

/** What an entry is taken to cost besides its image, which also bounds the number of those that have none. */
const ENTRY_BYTES = 4000;

const bytesOf = ({ image }: Picture): number => ENTRY_BYTES + (image instanceof Blob ? image.size : 0);

/** The pictures that were used last, up to a number of bytes. */
export class PictureCache {
  private readonly pictures = new Map<string, Picture>();
  private bytes = 0;

  constructor(private readonly capacity: number) {}

  get(key: string): Picture | undefined {
    const picture = this.pictures.get(key);
    if (picture) this.set(key, picture);
    return picture;
  }

  set(key: string, picture: Picture): void {
    this.delete(key);
    if (bytesOf(picture) > this.capacity / 4) return;
    this.pictures.set(key, picture);
    this.bytes += bytesOf(picture);
    for (const oldest of this.pictures.keys()) {
      if (this.bytes <= this.capacity) return;
      this.delete(oldest);
    }
  }

  private delete(key: string): void {
    const picture = this.pictures.get(key);
    if (picture) this.bytes -= bytesOf(picture);
    this.pictures.delete(key);
  }
}
