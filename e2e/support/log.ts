import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dataFolderOf } from './launch.mjs';

export const logOf = (home: string) => readFileSync(join(dataFolderOf(home), 'logs/file-sweeper.log'), 'utf8');
