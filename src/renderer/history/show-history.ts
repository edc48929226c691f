import { showHistory as show } from './history-store';

export const showHistory = (): void => show();
