export interface ShrinkTask {
  bytes: ArrayBuffer;
  mediaType: string;
  width: number;
  height: number;
  /** The share of its sides that the picture keeps. */
  scale: number;
}

async function shrink({ bytes, mediaType, width, height, scale }: ShrinkTask): Promise<Blob> {
  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  // Told a size, the JPEG decoder works at down to an eighth of the sides, for a fraction of the time and memory.
  // It picks the largest eighth that fits the size, so the size is rounded up to one, with room for its own rounding.
  const decodedSide = (side: number): number => Math.ceil((side * Math.ceil(scale * 8)) / 8) + 8;
  const decoder = new ImageDecoder({
    data: bytes,
    transfer: [bytes],
    type: mediaType,
    desiredWidth: decodedSide(width),
    desiredHeight: decodedSide(height),
  });
  try {
    const { image } = await decoder.decode();
    const context = canvas.getContext('2d', { willReadFrequently: true })!;
    context.imageSmoothingQuality = 'medium';
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
    image.close();
  } finally {
    decoder.close();
  }
  // Only a JPEG is sure to have nothing transparent.
  return canvas.convertToBlob({ type: mediaType === 'image/jpeg' ? mediaType : 'image/png', quality: 0.85 });
}

addEventListener('message', ({ data }: MessageEvent<ShrinkTask>) => {
  shrink(data).then(
    (small) => postMessage(small),
    () => postMessage(null),
  );
});
