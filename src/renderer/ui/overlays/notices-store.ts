import { create } from 'zustand';

export interface Notice {
  id: number;
  text: string;
  isProblem?: boolean;
  offer?: { label: string; accept: () => void };
}

const PLAIN_LIFETIME_MS = 4000;
const OFFER_LIFETIME_MS = 20_000;
const MAX_NOTICES = 4;

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));
let lastId = 0;

export function dismissNotice(id: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}

/** A problem stays until it is dismissed. */
export function notify(text: string, more: Pick<Notice, 'isProblem' | 'offer'> = {}): void {
  const id = ++lastId;
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((notice) => notice.text !== text), { id, text, ...more }].slice(-MAX_NOTICES),
  }));
  if (!more.isProblem) setTimeout(dismissNotice, more.offer ? OFFER_LIFETIME_MS : PLAIN_LIFETIME_MS, id);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Lets work run on its own. Should it fail, the user is told why. */
export function attempt(work: Promise<unknown>): void {
  work.catch((error) => notify(messageOf(error), { isProblem: true }));
}
