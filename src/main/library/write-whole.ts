import { writeFile } from 'atomically';

/** On Windows a virus scanner may hold the file for a moment. Elsewhere a refusal is final, and the user should hear. */
const RETRY_MS = process.platform === 'win32' ? 2000 : 0;

/** The file then holds either all of the text, or what it held before. */
export const writeWhole = (path: string, text: string): Promise<void> => writeFile(path, text, { timeout: RETRY_MS });
