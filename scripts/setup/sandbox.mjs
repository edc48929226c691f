import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isRoot, SetupError } from './run.mjs';

/** The kernel's settings that deny user namespaces: Ubuntu's AppArmor rule, Debian's switch, and the general limit. */
const DENIALS = {
  'kernel/apparmor_restrict_unprivileged_userns': '1',
  'kernel/unprivileged_userns_clone': '0',
  'user/max_user_namespaces': '0',
};

/** Without user namespaces, Chromium needs its set-uid helper, or aborts. */
export function checkSandbox(program, settingsFolder = '/proc/sys') {
  const denial = Object.entries(DENIALS).find(([name, value]) => {
    const setting = join(settingsFolder, name);
    return existsSync(setting) && readFileSync(setting, 'utf8').trim() === value;
  });
  if (!denial) return;
  const helper = join(dirname(program), 'chrome-sandbox');
  const { uid, mode } = statSync(helper);
  if (uid === 0 && mode & 0o4000) return;
  const quoted = `'${helper.replaceAll("'", `'\\''`)}'`;
  throw new SetupError(
    `this system keeps Electron's sandbox from starting (${denial[0]} is ${denial[1]}). Allow it, then try again:\n\n` +
      `  sudo chown root ${quoted} && sudo chmod 4755 ${quoted}\n`,
  );
}

/** Chromium refuses to start as root with its sandbox. Everyone else keeps it. */
export function sandboxSwitches(program) {
  if (isRoot) return ['--no-sandbox'];
  checkSandbox(program);
  return [];
}
