import { ITS_NAME, place, type PathRow } from './row';

export const APP_DATA = place('app-data', ITS_NAME, 'app data folder');
export const SYSTEM: PathRow[] = [{ paths: ['/usr', '/opt'], place: place('system', 'the system', 'system folder') }];
