// Becomes resources/app/bin/file-sweeper.cjs, and the paths start there. The running program is the app's Electron.
async function openWindow(args) {
  const { checkDisplay, runWindow } = await import('../scripts/setup/window.mjs');
  checkDisplay();
  // Programs that the window opens would inherit it.
  delete process.env.ELECTRON_NO_ASAR;
  return runWindow(process.execPath, args);
}

require('../out/main/cli.js').main(process.argv.slice(2), openWindow);
