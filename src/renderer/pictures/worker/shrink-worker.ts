export interface ShrinkTask {
  original: Blob;
  width: number;
  height: number;
  /** The share of its sides that the picture keeps. */
  scale: number;
}

async function shrink({ original, width, height, scale }: ShrinkTask): Promise<Blob> {
  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  // Told a size, the JPEG decoder works at down to an eighth of the sides, for a fraction of the time and memory.
  const decodedScale = Math.max(scale, 1 / 8) * 1.001;
  const decoder = new ImageDecoder({
    data: original.stream(),
    type: original.type,
    desiredWidth: Math.ceil(width * decodedScale) + 8,
    desiredHeight: Math.ceil(height * decodedScale) + 8,
  });
  try {
    await decoder.completed;
    const { image } = await decoder.decode();
    const context = canvas.getContext('2d', { willReadFrequently: true })!;
    context.imageSmoothingQuality = 'high';
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
    image.close();
  } finally {
    decoder.close();
  }
  // Only a JPEG is sure to have nothing transparent.
  return canvas.convertToBlob({ type: original.type === 'image/jpeg' ? original.type : 'image/png', quality: 0.85 });
}

addEventListener('message', ({ data }: MessageEvent<ShrinkTask>) => {
  shrink(data).then(
    (small) => postMessage(small),
    () => postMessage(null),
  );
});
