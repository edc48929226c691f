import { serve } from '../../threads/serve';
import { describePicture, readPicturePart, type PictureTasks } from '../picture-file';

serve<PictureTasks>({
  describe: ({ path }) => describePicture(path),
  readPart: ({ path, offset }) => readPicturePart(path, offset),
});
