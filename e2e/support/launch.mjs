import { join } from 'node:path';
import { _electron as electron } from '@playwright/test';

export const ROOT = join(import.meta.dirname, '../..');

/** How to start the built app for a user whose home is `home`. `program` is a packaged app, which needs no app folder. */
export function commandFor({ home, args = [], program, appFolder = ROOT, dataFolder = dataFolderOf(home) }) {
  const { ELECTRON_EXEC_PATH, ELECTRON_SWITCHES = '' } = process.env;
  if (!ELECTRON_EXEC_PATH) throw new Error('Run this through its npm script, which finds Electron.');
  return {
    executablePath: program ?? ELECTRON_EXEC_PATH,
    args: [
      ...ELECTRON_SWITCHES.split(' ').filter(Boolean),
      `--user-data-dir=${dataFolder}`,
      ...(program ? [] : [appFolder]),
      ...args,
    ],
    env: {
      ...process.env,
      HOME: home,
      XDG_DATA_HOME: join(home, '.local/share'),
      XDG_CONFIG_HOME: join(home, '.config'),
      XDG_CACHE_HOME: join(home, '.cache'),
    },
  };
}

export const dataFolderOf = (home) => join(home, '.config/File Sweeper');

/** Starts real Electron, and gives the app with its window once that can be used. */
export async function launch(options) {
  const command = commandFor(options);
  const app = await electron.launch({ ...command, env: { ...command.env, ...options.env }, colorScheme: null });
  const page = await app.firstWindow();
  await page.getByRole('main').waitFor();
  return { app, page };
}

/** A drop as the system delivers it. */
export async function drop(page, ...files) {
  const cdp = await page.context().newCDPSession(page);
  const { x, y } = await page.evaluate(() => ({ x: globalThis.innerWidth / 2, y: globalThis.innerHeight / 2 }));
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await cdp.send('Input.dispatchDragEvent', { type, x, y, data: { items: [], files, dragOperationsMask: 1 } });
  }
  await cdp.detach();
}

export const resize = (app, width, height) =>
  app.evaluate(({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0].setSize(...size), [width, height]);

export const setTheme = (app, theme) =>
  app.evaluate(({ nativeTheme }, name) => (nativeTheme.themeSource = name), theme);

export const clickMenu = (app, id) =>
  app.evaluate(({ Menu }, name) => Menu.getApplicationMenu().getMenuItemById(name).click(), id);

/** The system's own dialogs cannot be driven, so this stands in for the person who answers the next one. */
export const answerDialog = (app, method, answer) =>
  app.evaluate(
    ({ dialog }, [name, value]) => {
      const real = dialog[name];
      dialog[name] = async (_window, options) => {
        dialog[name] = real;
        globalThis.lastDialog = options;
        return value;
      };
    },
    [method, answer],
  );

export const pickInDialog = (app, ...filePaths) => answerDialog(app, 'showOpenDialog', { canceled: false, filePaths });
export const saveInDialog = (app, filePath) => answerDialog(app, 'showSaveDialog', { canceled: false, filePath });
