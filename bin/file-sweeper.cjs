#!/usr/bin/env node
async function openWindow(args) {
  const { reportFailure } = await import('../scripts/setup/run.mjs');
  return (await import('../scripts/setup/electron.mjs')).openWindow(args).catch(reportFailure);
}

require('../out/main/cli.js').main(process.argv.slice(2), openWindow);
