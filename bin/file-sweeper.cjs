#!/usr/bin/env node
const openWindow = async (args) => (await import('../scripts/setup/electron.mjs')).openWindow(args);

require('../out/main/cli.js').main(process.argv.slice(2), openWindow);
