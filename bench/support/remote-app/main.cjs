// The built app, with a line to `launchAlone`: it runs the functions that it is sent, in main or in the page.
const electron = require('electron');

async function run({ isForPage, source, argument }) {
  if (!isForPage) return (0, eval)(source)(electron, argument);
  const { webContents } = electron.BrowserWindow.getAllWindows()[0];
  return webContents.executeJavaScript(`(${source})(${JSON.stringify(argument)})`);
}

process.on('message', ({ id, ...call }) => {
  run(call).then(
    (value) => process.send({ id, value }),
    (error) => process.send({ id, error: String(error?.stack ?? error) }),
  );
});

require('../../../out/main/index.js');
