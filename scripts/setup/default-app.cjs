// Stands in for Electron's default app in the fallback runtime: `electron FOLDER` runs the app in that folder.
const { join, resolve } = require('node:path');
const { app } = require('electron');

const folder = resolve(process.argv.slice(1).find((argument) => !argument.startsWith('-')) ?? '.');
const manifest = require(join(folder, 'package.json'));

app.setAppPath(folder);
app.setName(manifest.productName ?? manifest.name);
app.setVersion(manifest.version);
process.defaultApp = true;
require(join(folder, manifest.main));
