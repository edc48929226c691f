import { create } from 'zustand';

interface PicturesState {
  /** The results are drawn as thumbnails, and not as a list. */
  showsThumbnails: boolean;
  isPreviewOpen: boolean;
}

export const usePictures = create<PicturesState>(() => ({ showsThumbnails: false, isPreviewOpen: false }));

/** It shows the active row, or else the first. */
export const openLargePreview = (): void => usePictures.setState({ isPreviewOpen: true });
