export interface PictureSource {
  url: string;
  size: number;
  mediaType: string;
}

export const UNREAD = 'It changed or went missing while it was being read';

/** Reads straight into one buffer, where `arrayBuffer()` would gather the parts first and then copy them. */
export async function fetchPicture({ url, size }: PictureSource, signal: AbortSignal): Promise<ArrayBuffer> {
  const reader = (await fetch(url, { signal })).body!.getReader({ mode: 'byob' });
  let bytes = new ArrayBuffer(size);
  for (let filled = 0; filled < size;) {
    const { done, value } = await reader.read(new Uint8Array(bytes, filled));
    if (done) throw new Error(UNREAD);
    filled += value.length;
    bytes = value.buffer;
  }
  if ((await reader.read(new Uint8Array(1))).done) return bytes;
  await reader.cancel();
  throw new Error(UNREAD);
}
