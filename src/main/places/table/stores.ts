import { rowsOf, type SignRow } from './row';

const photos = rowsOf('bundle', 'photo library|photo libraries');

export const STORES: SignRow[] = [photos('Photos', { named: '*.photoslibrary' })].flat();
