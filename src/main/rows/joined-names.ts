import { grown } from './grown';

/** Millions of names in a few long strings, which cost the garbage collector nothing. */
export class JoinedNames {
  count = 0;
  private readonly texts: string[] = [];
  private textOf = new Uint32Array(0);
  private ends = new Uint32Array(0);

  /** `endOf` gives where each of the `count` names ends in the text. */
  append(text: string, count: number, endOf: (at: number) => number): void {
    const first = this.count;
    this.count += count;
    this.textOf = grown(this.textOf, this.count).fill(this.texts.push(text) - 1, first, this.count);
    const ends = (this.ends = grown(this.ends, this.count));
    for (let at = 0; at < count; at++) ends[first + at] = endOf(at);
  }

  at(id: number): string {
    const { textOf, ends } = this;
    return this.texts[textOf[id]!]!.slice(id > 0 && textOf[id - 1] === textOf[id] ? ends[id - 1] : 0, ends[id]);
  }
}
