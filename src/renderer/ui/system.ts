/** Facts about this computer, set once before the first render. */
export const system = { home: '', platform: '' };

export const shortcut = (key: string): string => (system.platform === 'darwin' ? `⌘${key}` : `Ctrl+${key}`);
