/**
 * Ours among the arguments of the Electron process. Chromium's switches stand between them, and where a bare Electron
 * runs the app, the first that is no switch is the app's folder. `app.commandLine` would lower-case the paths.
 */
export function ownArguments(argv: string[], isDefaultApp: boolean): string[] {
  const own: string[] = [];
  let expectsAppFolder = isDefaultApp;
  let expectsValue = false;
  for (const [at, argument] of argv.entries()) {
    if (at === 0) continue;
    if (argument === '--' && !expectsAppFolder) return [...own, ...argv.slice(at)];
    const isSwitch = argument.startsWith('-');
    if (expectsValue || /^--(sweep|recipe|against|help|version)(=|$)/.test(argument)) own.push(argument);
    else if (!isSwitch && expectsAppFolder) expectsAppFolder = false;
    else if (!isSwitch) own.push(argument);
    expectsValue = !expectsValue && /^--(sweep|recipe|against)$/.test(argument);
  }
  return own;
}
