import { fetchPicture, type PictureSource } from '../fetch-picture';

export interface ShrinkTask {
  source: PictureSource;
  width: number;
  height: number;
  /** The share of its sides that the picture keeps. */
  scale: number;
}

export type ShrinkAnswer = Blob | 'unread' | 'undecodable';

async function decode(bytes: ArrayBuffer, task: ShrinkTask, size: ImageBitmapOptions): Promise<ImageBitmap> {
  const { source, width, height, scale } = task;
  // `ImageDecoder` does not take icons.
  if (!(await ImageDecoder.isTypeSupported(source.mediaType))) return createImageBitmap(new Blob([bytes]), size);
  // Told a size, the JPEG decoder works at down to an eighth of the sides, for a fraction of the time and memory.
  // It picks the largest eighth that fits the size, so the size is rounded up to one, with room for its own rounding.
  const decodedSide = (side: number): number => Math.ceil((side * Math.ceil(scale * 8)) / 8) + 8;
  const decoder = new ImageDecoder({
    data: bytes,
    transfer: [bytes],
    type: source.mediaType,
    desiredWidth: decodedSide(width),
    desiredHeight: decodedSide(height),
  });
  try {
    const { image } = await decoder.decode();
    // Drawing the frame itself would leave its pixels in a cache of Chromium's, which grows to half a gigabyte.
    return await createImageBitmap(image, size).finally(() => image.close());
  } finally {
    decoder.close();
  }
}

async function shrink(bytes: ArrayBuffer, task: ShrinkTask): Promise<Blob> {
  const [width, height] = [Math.ceil(task.width * task.scale), Math.ceil(task.height * task.scale)];
  const small = await decode(bytes, task, { resizeWidth: width, resizeHeight: height, resizeQuality: 'medium' });
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext('2d', { willReadFrequently: true })!.drawImage(small, 0, 0, width, height);
  small.close();
  // Only a JPEG is sure to have nothing transparent.
  const { mediaType } = task.source;
  return canvas.convertToBlob({ type: mediaType === 'image/jpeg' ? mediaType : 'image/png', quality: 0.85 });
}

let reading = new AbortController();

/** A task, or null to say that the last one is no longer wanted. */
addEventListener('message', ({ data: task }: MessageEvent<ShrinkTask | null>) => {
  if (!task) return reading.abort();
  reading = new AbortController();
  void fetchPicture(task.source, reading.signal)
    .then(
      (bytes) => shrink(bytes, task).catch((): ShrinkAnswer => 'undecodable'),
      (): ShrinkAnswer => 'unread',
    )
    .then((answer) => postMessage(answer));
});
