import type { ItemList } from './item-list';

/** The review shows one list, and History another. Older ones are let go. */
const MAX_OPEN = 2;

/** The lists that the window is showing, by the numbers that it knows them by. */
export class OpenLists {
  private readonly lists = new Map<number, ItemList>();
  private lastId = 0;

  open(list: ItemList): number {
    this.lists.set(++this.lastId, list);
    this.lists.delete(this.lastId - MAX_OPEN);
    return this.lastId;
  }

  close(listId: number): void {
    this.lists.delete(listId);
  }

  get(listId: number): ItemList {
    const list = this.lists.get(listId);
    if (!list) throw new Error('This list is out of date. Close it and open it again');
    return list;
  }
}
