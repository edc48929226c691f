import { join } from 'node:path';
import { app, BrowserWindow, nativeTheme, screen } from 'electron';
import type { JsonStore } from '../library/json-store';
import type { Settings } from '../library/settings';
import { log } from './log';
import { PAGE_URL } from './security';

const MIN_SIZE = { minWidth: 900, minHeight: 600 };
/** A page that crashes as it loads is tried again at this pace, not in a tight loop. */
const RELOAD_PAUSE_MS = 2000;

/**
 * Before the app is ready. The page keeps little, but scrolling makes much garbage, of which V8 would let 60 MB pile up.
 * During a scan, a collection would also wait for helpers that get no core.
 */
export function tunePage(): void {
  if (app.commandLine.hasSwitch('js-flags')) return;
  app.commandLine.appendSwitch('js-flags', '--max-semi-space-size=2 --heap-growing-percent=10 --no-parallel-scavenge');
}

export function createWindow(settings: JsonStore<Settings>, resources: string): BrowserWindow {
  const { width, height, maximized } = settings.value.window;
  const { workAreaSize } = screen.getPrimaryDisplay();
  const window = new BrowserWindow({
    ...MIN_SIZE,
    width: Math.max(MIN_SIZE.minWidth, Math.min(width, workAreaSize.width)),
    height: Math.max(MIN_SIZE.minHeight, Math.min(height, workAreaSize.height)),
    title: 'File Sweeper',
    icon: join(resources, 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#1b1d1f' : '#ffffff',
    webPreferences: {
      preload: join(__dirname, '../preload/index.js'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (maximized) window.maximize();

  window.on('close', () => {
    const { width, height } = window.getNormalBounds();
    const size = { width, height, maximized: window.isMaximized() };
    settings.update((value) => ({ ...value, window: size })).catch((error) => log('Window size not saved', error));
  });

  // The results live in this process, so a new page simply asks for them again.
  let reloadedAt = -Infinity;
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    log(`The window's process ended: ${reason}`);
    const pause = Math.max(0, reloadedAt + RELOAD_PAUSE_MS - performance.now());
    reloadedAt = performance.now() + pause;
    setTimeout(() => window.isDestroyed() || loadPage(window), pause);
  });
  return window;
}

export function loadPage(window: BrowserWindow): void {
  window.loadURL(PAGE_URL).catch((error) => log('The page did not load', error));
}

export function bringToFront(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.focus();
}
