import type { Handlers } from '../ipc';
import type { HandlerContext } from './handler-context';

/** Reading can hang on a dead mount. */
const PATIENCE_MS = 20_000;

/** Requests about pictures. */
export function pictureHandlers({ services: { picturePool }, scans }: HandlerContext) {
  const pathOf = (scanId: number, id: number): string => scans.get(scanId).pathOf({ kind: 'row', id });
  const inTime = () => ({ signal: AbortSignal.timeout(PATIENCE_MS) });
  return {
    picture: (scanId, id) => picturePool.run('describe', { path: pathOf(scanId, id) }, inTime()),
    picturePart: (scanId, id, offset) => picturePool.run('readPart', { path: pathOf(scanId, id), offset }, inTime()),
  } satisfies Partial<Handlers>;
}
