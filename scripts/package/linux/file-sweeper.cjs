// Becomes resources/app/bin/file-sweeper.cjs, and the paths start there. The running program is the app's Electron.
async function openWindow(args) {
  const { reportFailure } = await import('../scripts/setup/run.mjs');
  const { checkDisplay, runWindow } = await import('../scripts/setup/window.mjs');
  // Programs that the window opens would inherit it.
  delete process.env.ELECTRON_NO_ASAR;
  try {
    checkDisplay();
    return await runWindow(process.execPath, args);
  } catch (error) {
    return reportFailure(error);
  }
}

require('../out/main/cli.js').main(process.argv.slice(2), openWindow);
